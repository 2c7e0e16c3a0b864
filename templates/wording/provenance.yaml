# Where tables, rules and files come from.

standard:
  en: read in the standard
  zh: 取自标准原文
draft:
  en: read in the draft
  zh: 取自标准草案
several_sources:
  en: from several sources that agree, not from the standard
  zh: 多个来源一致，未核对标准原文
one_source:
  en: from one source, not from the standard
  zh: 单一来源，未核对标准原文
recalled:
  en: recalled and unconfirmed
  zh: 凭记忆，未经证实
inferred:
  en: inferred, as the standard does not give it
  zh: 标准未给出，系推定
chosen:
  en: chosen by the rule file's author, as the standard is silent
  zh: 标准未规定，由规则文件选定
unstated:
  en: source not stated
  zh: 未注明来源
mark_several_sources:
  en: " [second-hand]"
  zh: 〔转引〕
mark_one_source:
  en: " [one source]"
  zh: 〔单一来源〕
mark_recalled:
  en: " [unconfirmed]"
  zh: 〔未经证实〕
mark_inferred:
  en: " [inferred]"
  zh: 〔推定〕
mark_chosen:
  en: " [chosen]"
  zh: 〔选定〕
mark_unstated:
  en: " [source not stated]"
  zh: 〔来源不明〕
status_built-in:
  en: built in
  zh: 内置
status_modified:
  en: MODIFIED
  zh: 已修改
status_own:
  en: the user's own
  zh: 用户自定义
paper:
  en: "read in the paper"
  zh: "已与论文原文核对"
fitted:
  en: "fitted to the user's own data"
  zh: "由用户自己的资料拟合"
mark_fitted:
  en: " [fitted]"
  zh: "〔拟合〕"
role_subjects:
  en: subjects
  zh: 评估对象
role_table:
  en: table
  zh: 表格
role_part:
  en: parts
  zh: 组成部分
role_strokes:
  en: strokes
  zh: 闪电定位资料
role_raster:
  en: raster
  zh: 栅格
role_coverage:
  en: coverage
  zh: 覆盖范围
role_submission:
  en: "submitted table"
  zh: "报送表"
role_result:
  en: "result checked against"
  zh: "据以核对的结果"
role_outlines:
  en: "outlines"
  zh: "轮廓"
