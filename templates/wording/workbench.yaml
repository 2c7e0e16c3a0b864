# The workbench: its frame, and what all pages share.
w_name_of_product: {en: "lrc workbench", zh: "lrc 雷电风险工作台"}
w_forbidden: {en: "Open the workbench by the address that its window shows. That address holds the key to it.", zh: "请使用启动工作台的窗口中显示的完整地址打开工作台，该地址带有访问口令。"}
w_skip: {en: "Skip to the content", zh: "跳到正文"}
w_parts: {en: "Parts of the workbench", zh: "工作台栏目"}
w_assessments: {en: "Assessments", zh: "评估"}
w_audit: {en: "Audit", zh: "审核"}
w_standards: {en: "Standards", zh: "标准"}
w_verify: {en: "Verify", zh: "核验"}
w_language_en: {en: "English", zh: "英文"}
w_language_zh: {en: "Chinese", zh: "中文"}
w_other_language: {en: "中文", zh: "English"}
w_offline: {en: "The workbench does not answer. Start it again, and open the address that it shows. What you typed is still here.", zh: "工作台没有响应。请重新启动工作台，并打开它显示的地址。已填写的内容仍保留在本页。"}
w_saved: {en: "Saved", zh: "已保存"}
w_unsaved: {en: "Something on this page is not saved yet.", zh: "本页有内容尚未保存。"}
w_save_again: {en: "Save again", zh: "再次保存"}
w_discard: {en: "Discard it", zh: "放弃修改"}
w_cancel: {en: "Cancel", zh: "取消"}
w_close: {en: "Close", zh: "关闭"}
w_details: {en: "Details", zh: "详情"}
w_waiting: {en: "Working", zh: "正在处理"}
w_uploading: {en: "Adding", zh: "正在添加"}
w_packing: {en: "Packing", zh: "正在打包"}
w_unpacking: {en: "Unpacking", zh: "正在解压"}
w_failure: {en: "This page cannot be shown", zh: "无法显示此页"}
w_to_home: {en: "To the assessments", zh: "返回评估列表"}
w_to_settings: {en: "To its settings", zh: "前往报告设置"}
w_go_there: {en: "Go there", zh: "前往修改"}
w_more_problems: {en: "and {count} more", zh: "另有 {count} 处"}
w_not_chosen: {en: "Not chosen", zh: "未选择"}
w_default: {en: "Default: {value}", zh: "默认：{value}"}
w_worked_out: {en: "Worked out if empty", zh: "不填则自动计算"}
w_as_above: {en: "If empty, the one above holds.", zh: "不填则沿用上方所填。"}
w_assumed: {en: "Assumed if empty", zh: "不填则采用假定值"}
w_worked_out_from: {en: "If empty, it is worked out from: {inputs}.", zh: "不填则由{inputs}算出。"}
w_help: {en: "Help on {label}", zh: "{label}的说明"}
w_remove: {en: "Remove", zh: "删除"}
w_take_back: {en: "Take back", zh: "撤回"}
w_drop_files: {en: "Drop files, a folder or a zip here", zh: "把文件、文件夹或压缩包拖到这里"}
w_drop_file: {en: "Drop the file here", zh: "把文件拖到这里"}
w_choose_files: {en: "Choose files", zh: "选择文件"}
w_choose_folder: {en: "Choose a folder", zh: "选择文件夹"}
w_go_on_with_rest: {en: "Go on with the other files", zh: "继续添加其余文件"}
w_control: {en: "“{label}”", zh: "“{label}”"}

# What a message names in place of a flag or a command.
w_for_trust: {en: "“Certificates” on the page Verify", zh: "核验页的“证书”"}
w_for_crl: {en: "“Certificates” on the page Verify", zh: "核验页的“证书”"}
w_for_trust_time: {en: "“Timestamp services”", zh: "“时间戳服务的证书”"}
w_for_reading: {en: "“Readings” in the settings", zh: "报告设置中的“条文解释”"}
w_for_skip_bad_rows: {en: "“Rows that cannot be read”", zh: "“无法读取的行”"}
w_for_lrc_run: {en: "“Run”", zh: "“运行评估”"}
w_for_lrc_audit: {en: "“Audit”", zh: "“审核”"}
w_for_lrc_explain: {en: "“Explain a subject”", zh: "“查看计算过程”"}
w_for_lrc_advise_all: {en: "“Advice”", zh: "“防护建议”"}
w_for_lrc_rules_copy: {en: "“New edition”", zh: "“新建版本”"}
w_for_lrc_rules_list: {en: "“Standards”", zh: "“标准”"}
w_for_lrc_rules_test: {en: "“Worked examples”", zh: "“算例”"}
w_for_lrc_rules_blank: {en: "“Download a blank workbook”", zh: "“下载空白表格”"}

# The list of assessments.
w_new: {en: "New assessment", zh: "新建评估"}
w_import: {en: "Import a zip", zh: "导入压缩包"}
w_import_help: {en: "A zip that a workbench exported: an assessment, a result to sign, or an edition of a standard.", zh: "从工作台导出的压缩包：一项评估、一份待签署的结果，或一个标准版本。"}
w_bin: {en: "Bin", zh: "回收站"}
w_search: {en: "Search", zh: "查找"}
w_name: {en: "Name", zh: "名称"}
w_method: {en: "Method", zh: "方法"}
w_changed_on: {en: "Changed", zh: "修改时间"}
w_state: {en: "State", zh: "状态"}
w_actions: {en: "More", zh: "更多"}
w_state_draft: {en: "Draft", zh: "草稿"}
w_state_result: {en: "Result", zh: "已有结果"}
w_state_out_of_date: {en: "Out of date", zh: "结果已过期"}
w_state_signed: {en: "Signed", zh: "已签章"}
w_state_in_turn: {en: "Being signed", zh: "签署中"}
w_state_busy: {en: "Running", zh: "正在运行"}
w_welcome: {en: "From an office's files to a signed report", zh: "从原始资料到签章报告"}
w_welcome_text: {en: "Choose a question and drop your files. lrc shows how it reads them, asks what it cannot know, and explains every grade. Everything stays on this computer.", zh: "选择要回答的问题，拖入手头的资料。工作台会显示读到了什么，只询问它无法判断的事项，并给出每个等级的计算过程。全部资料只保存在本机。"}
w_examples: {en: "Or start from an example", zh: "也可以从示例开始"}
w_examples_help: {en: "Their data are invented, or taken from a standard's own example.", zh: "示例数据为虚构，或取自标准自带的算例。"}
w_workspace: {en: "Kept in the folder {path}", zh: "保存位置：{path}"}
w_copy: {en: "Copy for next year", zh: "复制为下一年度"}
w_copy_help: {en: "The files and settings are copied. The result, period, date, number, typed values and accepted doubts are not. Then add the new year's files, and set the old ones to “Not used”.", zh: "复制资料和设置，不复制结果、观测期、日期、编号、手工录入的值和已接受的疑点。复制后请添加新一年的资料，并把旧资料改为“不使用”。"}
w_rename: {en: "Rename", zh: "重命名"}
w_rename_help: {en: "The report's title is one of its settings, and stays as it is.", zh: "报告标题不随之改变，可在“报告设置”中修改。"}
w_export: {en: "Export as a zip", zh: "导出压缩包"}
w_move_to_bin: {en: "Move to the bin", zh: "移入回收站"}
w_bin_help: {en: "Nothing here is ever deleted by the workbench.", zh: "工作台不会自行删除回收站中的内容。"}
w_bin_empty: {en: "The bin is empty.", zh: "回收站是空的。"}
w_binned_on: {en: "Moved here", zh: "移入时间"}
w_restore: {en: "Restore", zh: "还原"}

# Choosing a question.
w_question: {en: "What do you want to know?", zh: "您要回答什么问题？"}
w_other_questions: {en: "Others", zh: "其他"}
w_asks_which: {en: "What is the {label} of the {noun}?", zh: "各{noun}的{label}是什么？"}
w_asks_how_much: {en: "How much is the {label} of the {noun}?", zh: "各{noun}的{label}是多少？"}
w_asks_whether: {en: "The {noun}: “{yes}” or “{no}”?", zh: "{noun}：“{yes}”还是“{no}”？"}
w_by_files: {en: "From files", zh: "导入资料"}
w_by_form: {en: "By form", zh: "填写表单"}
w_own_edition: {en: "Our edition", zh: "本单位版本"}
w_built_in: {en: "Built in", zh: "内置"}

# The steps of an assessment.
w_steps: {en: "Steps", zh: "步骤"}
w_step_form: {en: "Form", zh: "填写表单"}
w_step_files: {en: "Files", zh: "资料"}
w_step_settings: {en: "Settings", zh: "报告设置"}
w_step_check: {en: "Check", zh: "运行前检查"}
w_step_verdicts: {en: "Verdicts", zh: "审核结论"}
w_step_result: {en: "Report", zh: "报告"}
w_step_sign: {en: "Sign", zh: "签章"}
w_next: {en: "Next: {step}", zh: "下一步：{step}"}
w_run: {en: "Run", zh: "运行评估"}
w_run_again: {en: "Run again", zh: "重新运行"}
w_run_signed: {en: "The present result is signed, or has been edited. It will be kept beside the new one, which will be unsigned.", zh: "现有结果已签章或被改动过。重新运行后，它将另存保留，新的结果需要重新签章。"}
w_out_of_date: {en: "This result is out of date. Changed since: {files}.", zh: "此结果已过期。之后有改动的是：{files}。"}
w_its_settings: {en: "its settings or form", zh: "本评估的设置或表单"}

# Files.
w_files_help: {en: "Tables, outlines, strokes and rasters, under any names, of up to {most} GiB each.", zh: "表格、行政边界、闪电定位数据和栅格均可，文件名不限，每个不超过 {most} GiB。"}
w_files_needed: {en: "This method uses: {inputs}.", zh: "本方法用到的资料：{inputs}。"}
w_files_replace: {en: "A new table takes the place of the present one.", zh: "新的报送表将替换现有的。"}
w_blank: {en: "Blank workbook", zh: "空白表格"}
w_download_blank: {en: "Download a blank workbook", zh: "下载空白表格"}
w_questions: {en: "What the files cannot tell", zh: "需要您确认的事项"}
w_period: {en: "Period of observation", zh: "观测期"}
w_period_help: {en: "The days on which the network was recording, which the first and last strokes do not show. A year, such as 2014, stands for all of it.", zh: "指监测网实际运行的起止日期，不能由首末两次闪电推定。只填年份（如 2014）表示全年。"}
w_places: {en: "Do the outlines lie right?", zh: "边界的位置对吗？"}
w_no_strokes: {en: "No stroke could be read.", zh: "未能读到任何回击。"}
w_strokes_span: {en: "{count:stroke/strokes}, from {first} to {last}.", zh: "共 {count} 次回击，最早 {first}，最晚 {last}。"}
w_outlines_read: {en: "{count:outline/outlines}.", zh: "共 {count} 个边界。"}
w_strokes_inside: {en: "Of a sample of {total} strokes, {count} lie inside.", zh: "抽样的 {total} 次回击中，有 {count} 次落在边界之内。"}
w_role_of: {en: "Use of {file}", zh: "{file}的用途"}
w_role_subjects: {en: "The subjects", zh: "评估对象"}
w_role_table: {en: "Values for the subjects", zh: "各对象的数据表"}
w_role_outlines: {en: "Outlines of the subjects", zh: "各对象的边界"}
w_role_series: {en: "By year: {label}", zh: "逐年数据：{label}"}
w_role_layer: {en: "Raster: {label}", zh: "栅格：{label}"}
w_role_unused: {en: "Not used", zh: "不使用"}
w_unused: {en: "Files that are not used", zh: "未使用的文件"}
w_unused_help: {en: "lrc could not tell what these are for. Choose a use, or leave them.", zh: "未能判断这些文件的用途。可以为它们选择用途，也可以不用。"}
w_show_rows: {en: "Show its first rows", zh: "显示前几行"}
w_row: {en: "Row", zh: "行"}
w_rows_read: {en: "{count:row/rows}", zh: "共 {count} 行"}
w_first_rows: {en: "First rows, as read", zh: "读到的前几行"}
w_column_use: {en: "Use of the column {header}", zh: "“{header}”列的用途"}
w_column_unused: {en: "Not read", zh: "不读取"}
w_unit_of: {en: "Unit of the column {header}", zh: "“{header}”列的单位"}
w_unit: {en: "Unit", zh: "单位"}
w_how_read: {en: "How it is read", zh: "读取方式"}
w_raw_rows: {en: "The file as it stands", zh: "文件原貌"}
w_use_id: {en: "Id or code", zh: "编号或代码"}
w_use_name: {en: "Name", zh: "名称"}
w_use_time: {en: "Time", zh: "时间"}
w_use_date: {en: "Date", zh: "日期"}
w_use_year: {en: "Year", zh: "年"}
w_use_month: {en: "Month", zh: "月"}
w_use_day: {en: "Day", zh: "日"}
w_use_hour: {en: "Hour", zh: "时"}
w_use_minute: {en: "Minute", zh: "分"}
w_use_second: {en: "Second", zh: "秒"}
w_use_millisecond: {en: "Millisecond", zh: "毫秒"}
w_use_microsecond: {en: "Microsecond", zh: "微秒"}
w_use_nanosecond: {en: "Nanosecond", zh: "纳秒"}
w_use_cloud: {en: "Is in-cloud", zh: "是否云闪"}
w_use_ground: {en: "Is to ground", zh: "是否地闪"}
w_use_polarity: {en: "Polarity", zh: "极性"}
w_use_type: {en: "Type of stroke", zh: "闪电类型"}
w_use_fix_type: {en: "Method of location", zh: "定位方式"}
w_use_latitude: {en: "Latitude", zh: "纬度"}
w_use_longitude: {en: "Longitude", zh: "经度"}

# An option's label, what holds while it is empty, its help, and its choices.
w_option_columns: {en: "Use of the column", zh: "列的用途"}
w_option_units: {en: "Unit", zh: "单位"}
w_option_from: {en: "From", zh: "起始"}
w_option_from_unset: {en: "2014, or 2014-01-01", zh: "如 2014 或 2014-01-01"}
w_option_to: {en: "To", zh: "截止"}
w_option_to_unset: {en: "2014, or 2014-12-31", zh: "如 2014 或 2014-12-31"}
w_option_timezone: {en: "Zone of the times", zh: "时间所用时区"}
w_option_timezone_unset: {en: "As the file states", zh: "按文件中的标注"}
w_choice_timezone_Asia/Shanghai: {en: "Beijing time", zh: "北京时间"}
w_choice_timezone_UTC: {en: "Universal time (UTC)", zh: "世界时（UTC）"}
w_option_datum: {en: "Coordinates", zh: "坐标来源"}
w_option_datum_unset: {en: "True (CGCS2000, WGS 84)", zh: "未加偏（CGCS2000、WGS 84）"}
w_option_datum_help: {en: "Outlines from Chinese web maps are shifted by some hundred metres, and no file says so.", zh: "取自互联网地图的边界带有数百米的偏移，文件本身并不注明。"}
w_choice_datum_gcj-02: {en: "Amap, Tencent, DataV (GCJ-02)", zh: "高德、腾讯、DataV（GCJ-02）"}
w_choice_datum_bd-09: {en: "Baidu (BD-09)", zh: "百度（BD-09）"}
w_option_encoding: {en: "Encoding", zh: "文字编码"}
w_option_encoding_unset: {en: "Detected", zh: "自动识别"}
w_option_separator: {en: "Separator", zh: "分隔符"}
w_option_separator_unset: {en: "Detected", zh: "自动识别"}
"w_choice_separator_,": {en: "Comma", zh: "逗号"}
"w_choice_separator_;": {en: "Semicolon", zh: "分号"}
"w_choice_separator_|": {en: "Vertical bar", zh: "竖线"}
w_choice_separator_tab: {en: "Tab", zh: "制表符"}
w_choice_separator_space: {en: "Space", zh: "空格"}
w_option_decimal: {en: "Decimal mark", zh: "小数点"}
w_option_decimal_unset: {en: "Detected", zh: "自动识别"}
w_choice_decimal_point: {en: "Point (1.5)", zh: "圆点（1.5）"}
w_choice_decimal_comma: {en: "Comma (1,5)", zh: "逗号（1,5）"}
w_option_date_order: {en: "Order of dates", zh: "日期顺序"}
w_option_date_order_unset: {en: "Year first", zh: "年、月、日"}
w_choice_date_order_dmy: {en: "Day, month, year", zh: "日、月、年"}
w_choice_date_order_mdy: {en: "Month, day, year", zh: "月、日、年"}
w_option_header_row: {en: "Header row", zh: "表头所在行"}
w_option_header_row_unset: {en: "Detected", zh: "自动识别"}
w_option_no_data: {en: "Marks for a missing value", zh: "缺测标记"}
w_option_no_data_unset: {en: "Such as -9999", zh: "如 -9999"}
w_option_no_data_means: {en: "Value of no-data pixels", zh: "无数据像元的取值"}
w_option_no_data_means_unset: {en: "Missing", zh: "按缺测处理"}
w_option_member: {en: "File inside the archive", zh: "压缩包内的文件"}
w_option_sheet: {en: "Sheet", zh: "工作表"}
w_option_sheet_unset: {en: "Detected", zh: "自动识别"}
w_option_layer: {en: "Layer", zh: "图层"}
w_option_crs: {en: "Coordinate system", zh: "坐标系"}
w_option_crs_unset: {en: "As the file states", zh: "按文件中的标注"}
w_option_crs_help: {en: "Its EPSG code, such as EPSG:4490.", zh: "填写 EPSG 代码，如 EPSG:4490。"}
w_option_unit: {en: "Unit", zh: "单位"}
w_option_band: {en: "Band", zh: "波段"}
w_option_bad_rows: {en: "Rows that cannot be read", zh: "无法读取的行"}
w_option_bad_rows_unset: {en: "Stop, and show them", zh: "停止并指出"}
w_choice_bad_rows_drop: {en: "Leave out, and report", zh: "剔除，并写入报告"}
w_option_in_cloud: {en: "Types that are in-cloud", zh: "表示云闪的类型值"}
w_option_keep_current: {en: "Currents to keep, in kA", zh: "保留的电流幅值（kA）"}
w_option_keep_current_unset: {en: "All; or such as 2 .. 300", zh: "全部；或如 2 .. 300"}
w_option_keep_fix_type: {en: "Methods of location to keep", zh: "保留的定位方式"}
w_option_keep_fix_type_unset: {en: "All", zh: "全部"}
w_option_by: {en: "Match rows by", zh: "对应方式"}
w_option_by_unset: {en: "Detected", zh: "自动识别"}
w_choice_by_id: {en: "Id or code", zh: "按编号或代码"}
w_choice_by_name: {en: "Name", zh: "按名称"}
w_choice_by_cell: {en: "Cell", zh: "按网格"}
w_choice_by_place: {en: "Place of a station", zh: "按站点位置"}
w_option_within: {en: "Reach of a station", zh: "站点的适用距离"}
w_option_within_unset: {en: "Such as 50 km", zh: "如 50 km"}
w_option_method: {en: "Value from the stations", zh: "站点取值方法"}
w_option_method_unset: {en: "The nearest", zh: "最近站点"}
w_choice_method_nearest: {en: "The nearest", zh: "最近站点"}
w_choice_method_inverse_distance: {en: "Weighted by inverse distance", zh: "反距离加权"}
w_option_title: {en: "Title", zh: "报告标题"}
w_option_number: {en: "Report number", zh: "报告编号"}
w_option_office: {en: "Issuing office", zh: "出具单位"}
w_option_client: {en: "Client", zh: "委托单位"}
w_option_assessor: {en: "Assessor", zh: "编制人"}
w_option_reviewer: {en: "Reviewer", zh: "审核人"}
w_option_date: {en: "Date", zh: "报告日期"}
w_option_date_unset: {en: "Such as 2026-03-01", zh: "如 2026-03-01"}
w_option_language: {en: "Language of the report", zh: "报告语言"}
w_option_letterhead: {en: "Letterhead", zh: "信头图片"}
w_option_letterhead_unset: {en: "None", zh: "无"}
w_option_letterhead_help: {en: "Add a picture under Files, and choose it here.", zh: "先在“资料”中添加图片，再在此选择。"}
w_option_rules: {en: "Edition of the standard", zh: "标准版本"}
w_option_grid: {en: "Grid", zh: "网格大小"}
w_option_grid_unset: {en: "None; or such as 1 km", zh: "不划分；或如 1 km"}
w_option_grid_help: {en: "With a grid, each cell is assessed in place of each region.", zh: "划分网格后，评估对象是每个网格，而不是每个区域。"}

# Settings, and the check before a run.
w_settings_help: {en: "All of this is optional. Each change is saved as you make it.", zh: "本页各项均可不填。修改后自动保存。"}
w_cover: {en: "Cover", zh: "封面"}
w_readings: {en: "Readings", zh: "条文解释"}
w_readings_help: {en: "Where the standard can be read in more than one way. The report says which was taken.", zh: "标准条文可有不同解释之处。报告会写明所采用的解释。"}
w_fills: {en: "Values for all", zh: "统一取值"}
w_fills_help: {en: "A value here is used wherever no file gives one. The report says so.", zh: "资料中没有给出的值，将使用这里填写的值，报告中会注明。"}
w_obstacles: {en: "This must be settled first", zh: "需要先解决以下问题"}
w_all_there: {en: "Nothing is lacking.", zh: "所需数据齐全。"}
w_gaps: {en: "What is lacking", zh: "缺少的数据"}
w_gaps_help: {en: "A subject that lacks something may stay undecided. A value that you type here is reported as typed in.", zh: "缺少数据的对象可能无法判定。在此补填的值，报告中将注明为“手工录入”。"}
w_subject: {en: "Subject", zh: "评估对象"}
w_also_lacks: {en: "Also lacks", zh: "另缺"}
w_for_the_rest: {en: "For all the rest", zh: "其余统一取"}
w_more_gaps: {en: "{count} more lack something.", zh: "另有 {count} 个对象缺少数据。"}
w_matches: {en: "Names that may match", zh: "可能对应的名称"}
w_it_is: {en: "Yes, it is {subject}", zh: "确认为{subject}"}
w_unmatched: {en: "Rows that no subject has", zh: "对应不上的行"}
w_unmatched_help: {en: "If one is a subject under another name, choose that subject.", zh: "如果只是名称写法不同，请选择它对应的评估对象。"}
w_doubts: {en: "Doubts", zh: "疑点"}
w_doubts_help: {en: "Each will stand on the report's first page. Mend the data, or accept it with a reason, which the report prints.", zh: "疑点将列在报告首页。请更正资料；确认无误的，可写明理由后接受，理由会写入报告。"}
w_reason: {en: "Why the result is right all the same", zh: "结果仍然正确的理由"}
w_accept: {en: "Accept", zh: "接受"}
w_findings: {en: "Other findings", zh: "其他提示"}
w_decisions: {en: "What you have settled", zh: "已确认的事项"}
w_matched: {en: "{file}: “{text}” is {subject}", zh: "{file}：“{text}”即 {subject}"}
w_typed: {en: "{subject}: {label} typed in as {value}", zh: "{subject}：{label}手工录入为 {value}"}
w_accepted: {en: "Doubt accepted: {reason}", zh: "已接受疑点：{reason}"}

# The form.
w_none: {en: "None", zh: "无"}
w_link: {en: "{part} that it belongs to", zh: "所属{part}"}
w_needed: {en: "Needed", zh: "必填"}
w_needed_help: {en: "A field with * is needed. Each change is saved as you make it.", zh: "带 * 的为必填项。修改后自动保存。"}
w_more_fields: {en: "Other values ({count})", zh: "其他可填项（{count}）"}
w_add_subject: {en: "Add another", zh: "添加对象"}
w_subjects: {en: "Subjects", zh: "评估对象"}
w_add_row: {en: "Add to the {part}", zh: "添加{part}"}
w_row_of: {en: "{part}: {row}", zh: "{part} {row}"}
w_remove_row: {en: "Remove {row}", zh: "删除{row}"}
w_remove_sure: {en: "Remove {row}, with all that was typed for it?", zh: "删除“{row}”及为它填写的全部内容？"}
w_has_none: {en: "There are none", zh: "没有此项"}
w_stated_none: {en: "Stated: there are none.", zh: "已确认：没有此项。"}
w_live: {en: "Result so far", zh: "当前结果"}
w_lacking: {en: "Still lacking", zh: "尚缺"}
w_largest_parts: {en: "Largest parts: {label}", zh: "{label}的主要来源"}
w_show_steps: {en: "Show the steps", zh: "查看计算过程"}
w_advice: {en: "Advice", zh: "防护建议"}
w_plan: {en: "Plan this", zh: "采用"}
w_planned: {en: "Planned measures", zh: "已采用的防护措施"}

# The report.
w_no_result: {en: "There is no result yet.", zh: "尚无结果。"}
w_download_report.pdf: {en: "PDF", zh: "PDF 报告"}
w_download_report.html: {en: "Web page", zh: "网页报告"}
w_download_word: {en: "Word", zh: "Word 文档"}
w_download_result: {en: "Whole result, as a zip", zh: "完整结果（压缩包）"}
w_download_kind_csv: {en: "Table (CSV)", zh: "结果表（CSV）"}
w_download_kind_xlsx: {en: "Table (Excel)", zh: "结果表（Excel）"}
w_download_kind_geojson: {en: "Map data (GeoJSON)", zh: "地图数据（GeoJSON）"}
w_download_kind_gpkg: {en: "Map data (GeoPackage)", zh: "地图数据（GeoPackage）"}
w_download_kind_tif: {en: "Raster (GeoTIFF)", zh: "栅格（GeoTIFF）"}
w_other_downloads: {en: "Other downloads", zh: "其他下载"}
w_letters: {en: "Letters", zh: "逐份报告"}
w_explain: {en: "Explain a subject", zh: "查看计算过程"}
w_explain_which: {en: "Name or id of a subject", zh: "对象的名称或编号"}
w_open_alone: {en: "Open in a tab of its own", zh: "在新标签页中打开"}

# Audits.
w_audit_title: {en: "Audit a submitted table", zh: "审核报送的评估表"}
w_audit_help: {en: "lrc works out each row again, and names the first step that differs.", zh: "工作台逐行重新计算，并指出第一处不一致的步骤。"}
w_audit_table: {en: "The submitted table", zh: "报送表"}
w_audit_basis: {en: "Check it by", zh: "审核依据"}
w_by_rules: {en: "A standard, with the table's own data", zh: "按标准，用表中自带的数据重算"}
w_by_result: {en: "A result of ours", zh: "与本单位的评估结果对照"}
w_start_audit: {en: "Audit", zh: "开始审核"}
w_audit_of: {en: "Audit of {file}", zh: "审核 {file}"}
w_all: {en: "All", zh: "全部"}
w_filter: {en: "Filter the verdicts", zh: "按结论筛选"}
w_verdict: {en: "Verdict", zh: "结论"}
w_claimed: {en: "Submitted", zh: "报送结果"}
w_computed: {en: "Worked out", zh: "核算结果"}
w_first_difference: {en: "First step that differs", zh: "第一处不一致"}
w_no_rows: {en: "No row matches.", zh: "没有符合条件的行。"}
w_rows_shown: {en: "{first} to {last} of {total}", zh: "第 {first}–{last} 行，共 {total} 行"}
w_previous: {en: "Previous", zh: "上一页"}
w_following: {en: "Next", zh: "下一页"}

# The editor of a standard.
w_standards_help: {en: "Open one to read its tables. Built-in editions never change: to change a value, make a new edition.", zh: "打开即可查阅各表。内置版本不能修改；如需改动数值，请新建版本。"}
w_version: {en: "Version", zh: "版本号"}
w_origin: {en: "From", zh: "来源"}
w_new_edition: {en: "New edition", zh: "新建版本"}
w_new_edition_help: {en: "It starts as a copy of this one.", zh: "新版本以本版本为底稿。"}
w_version_example: {en: "Such as 2027.1", zh: "如 2027.1"}
w_effective: {en: "In force from", zh: "实施日期"}
w_fingerprint: {en: "Fingerprint", zh: "指纹"}
w_undo: {en: "Undo", zh: "撤销"}
w_read_only: {en: "This edition is built in, and cannot be changed.", zh: "这是内置版本，只能查阅。"}
w_part_tables: {en: "Tables and constants", zh: "表格与常数"}
w_part_formulas: {en: "Formulas", zh: "公式"}
w_part_examples: {en: "Worked examples", zh: "算例"}
w_part_text: {en: "The file's text", zh: "文件原文"}
w_provenance: {en: "Provenance", zh: "来源核实情况"}
w_band: {en: "Range", zh: "范围"}
w_edge: {en: "Starts at", zh: "起点"}
w_edge_of: {en: "start of {row}", zh: "{row}的起点"}
w_level: {en: "Band", zh: "档次"}
w_calibrate: {en: "Fit to data", zh: "按数据拟合"}
w_take_bands: {en: "Take these thresholds", zh: "采用这些界限"}
w_band_now: {en: "Now", zh: "现行范围"}
w_band_fitted: {en: "Fitted", zh: "拟合范围"}
w_count: {en: "Count", zh: "个数"}
w_histogram: {en: "How the values are spread", zh: "数值的分布"}
w_histogram_by_ratio: {en: "How the values are spread, on a logarithmic scale", zh: "数值的分布（对数刻度）"}
w_gives: {en: "Gives", zh: "取值"}
w_listed: {en: "Listed values", zh: "所列值"}
w_point: {en: "Point", zh: "节点"}
w_new_row: {en: "Add a row", zh: "添加一行"}
w_row_name: {en: "Name of the row", zh: "行的名称"}
w_formula: {en: "Formula", zh: "公式"}
w_and_alike: {en: "{label}, and others alike ({count} in all)", zh: "{label}等 {count} 项"}
w_formula_otherwise: {en: "If it is not given", zh: "未直接给出时的算法"}
w_formula_assumed: {en: "Assumed", zh: "假定值"}
w_formula_default: {en: "Default", zh: "默认值"}
w_formulas_help: {en: "Formulas use the short name that stands beside each title.", zh: "公式中使用各标题旁所列的代号。"}
w_save_text: {en: "Save the text", zh: "保存原文"}
w_effect: {en: "Effect", zh: "影响"}
w_effect_on: {en: "On the assessment", zh: "用于比较的评估"}
w_effect_from: {en: "Against the edition {version}:", zh: "与 {version} 版相比："}
w_no_assessment: {en: "Once an assessment uses this standard, the effect of each change on it is shown here.", zh: "有评估使用本标准后，这里会显示每项修改对它的影响。"}
w_use_edition: {en: "Run it with this edition", zh: "用此版本运行该评估"}
w_changes: {en: "Changes", zh: "已作的修改"}
w_no_changes: {en: "Nothing is changed yet.", zh: "尚未修改。"}
w_examples_hold: {en: "All {count} worked cases hold.", zh: "全部 {count} 个算例均成立。"}
w_examples_fail: {en: "{count:expected value is/expected values are} no longer met.", zh: "有 {count} 个算例的预期值不再成立。"}
w_examples_help_renew: {en: "Work each out from the new text of the standard, and type it in. lrc's own answer is not offered, as it would prove nothing.", zh: "请按新的标准条文自行算出正确的值并填入。工作台不提供自己的答案，否则算例就失去了检验作用。"}
w_see_examples: {en: "See them", zh: "查看"}
w_expected: {en: "The example expects {label}: {value}", zh: "算例中的{label}为：{value}"}
w_right_value: {en: "Right value of {label}", zh: "{label}的正确值"}

# Signing and verifying.
w_signatures: {en: "Signatures", zh: "签署情况"}
w_unsigned: {en: "This result is not signed yet.", zh: "此结果尚未签章。"}
w_sign_as: {en: "Sign as", zh: "签署方式"}
w_sign_alone: {en: "The office, with one signature", zh: "单位签章（一次完成）"}
w_sign_in_turn: {en: "{role}, in turn", zh: "{role}（依次签署）"}
w_sign_what: {en: "Sign", zh: "签署内容"}
w_the_report: {en: "The report", zh: "报告"}
w_each_letter: {en: "Each letter, for download as a zip", zh: "逐份报告（打包下载）"}
w_sign_with: {en: "Key", zh: "密钥"}
w_key_file: {en: "A key file", zh: "密钥文件"}
w_key_token: {en: "A USB token", zh: "USB Key"}
w_key_trial: {en: "A trial key", zh: "试用密钥"}
w_key_file_label: {en: "Key file (.p12 or .pfx)", zh: "密钥文件（.p12 或 .pfx）"}
w_password: {en: "Password", zh: "密码"}
w_key_help: {en: "The key and its password are used once, and never stored.", zh: "密钥和密码只用于本次签章，不会保存。"}
w_pin: {en: "PIN", zh: "PIN 码"}
w_pin_help: {en: "It is tried once only, as a token locks after a few wrong ones.", zh: "只尝试一次，因为连续输错会锁定 USB Key。"}
w_driver: {en: "The token's driver (PKCS #11)", zh: "驱动程序（PKCS #11）的路径"}
w_token: {en: "Name of the token, if there are several", zh: "USB Key 的名称（有多个时填写）"}
w_key_label: {en: "Name of the key, if there are several", zh: "密钥的名称（有多个时填写）"}
w_signer: {en: "Name of the signer", zh: "签章单位或签署人"}
w_trial_help: {en: "Anyone can make such a key, so it proves no identity, and the report says so.", zh: "试用密钥人人可做，不能证明身份，报告上会注明。"}
w_sign: {en: "Sign", zh: "签章"}
w_sign_stale: {en: "Signing would certify a result that no longer matches its files.", zh: "现在签章，签的将是与现有资料不一致的结果。"}
w_download_signed: {en: "Download the signed PDF", zh: "下载已签章的 PDF"}
w_pass_on: {en: "Download the zip for the next signer", zh: "下载压缩包，交下一位签署"}
w_pass_on_help: {en: "On another computer, the next signer imports it in the workbench.", zh: "下一位签署人可在另一台电脑的工作台中导入该压缩包。"}
w_certificate: {en: "Certificate to verify with: {name}", zh: "核验用证书：{name}"}
w_verify_title: {en: "Verify a report", zh: "核验报告"}
w_verify_help: {en: "Learn who signed it, whether anything has changed, and whether it recomputes.", zh: "查看报告由谁签署、是否被改动，以及能否重新算出同样的结果。"}
w_verify_files: {en: "The PDF or the result's zip, and certificates", zh: "报告（PDF 或结果压缩包）和证书"}
w_verify_files_help: {en: "Add the certificates that you trust, and any revocation lists. Get a certificate from the signer's office, never with the report.", zh: "请一并添加您信任的证书，以及证书撤销列表（如有）。证书应直接向签章单位索取，不要采用随报告传来的。"}
w_clocks: {en: "Timestamp services", zh: "时间戳服务的证书"}
w_start_again: {en: "Verify another", zh: "核验另一份"}
w_what_fails: {en: "What is wrong", zh: "未通过的原因"}
w_lacks_trust: {en: "The file agrees with its own signature. But anyone could have changed it and signed again: add the signer's certificate to learn whose signature it is.", zh: "文件与其自带的签名一致。但任何人都可以改动后重新签名，请添加签章单位的证书，以确认签名出自何人。"}
w_what_holds: {en: "What was checked", zh: "已核对的事项"}
w_who_signed: {en: "Who signed", zh: "签署人"}
w_trusted: {en: "Trusted: {files}", zh: "所信任的证书：{files}"}
w_pdf_only: {en: "A PDF alone cannot be recomputed. For that, verify the result's zip.", zh: "单独的 PDF 无法重新计算。如需重算，请核验结果压缩包。"}
