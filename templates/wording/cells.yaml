# Notes and findings on what a workbook or a text file holds but does not show.

hidden_rows:
  en: "In {table}, {count:row is/rows are} hidden or filtered out, and read all the same: {rows}. Delete those that should not count, and show the others."
  zh: "{table}有 {count} 行被隐藏或被筛选掉，仍已读取：第 {rows} 行。不应计入的请删除，其余请取消隐藏或筛选。"
struck_rows:
  en: "In {table}, {count:row has/rows have} text that is struck out, and read all the same: {rows}. Delete what should not count."
  zh: "{table}有 {count} 行的内容带删除线，仍已读取：第 {rows} 行。不应计入的请删除。"
hidden_columns:
  en: "In {table}, these columns are hidden, and are treated like the others: {columns}. Check that none stands in for a column that is shown."
  zh: "{table}有隐藏的列，已与其他列同样处理：{columns}。请核对是否误用了隐藏列的数据。"
hidden_sheet:
  en: "The hidden sheet {sheet} was not read."
  zh: "隐藏的工作表“{sheet}”未读取。"
hidden_sheet_alike:
  en: "The hidden sheet {sheet} has the same header as one that is shown, and was not read. Show it if it counts, or else delete it or name the right one with `sheet`."
  zh: "隐藏的工作表“{sheet}”与可见的工作表表头相同，但未读取。如应计入，请取消隐藏；否则请将其删除，或用 `sheet` 指明要读取的工作表。"
uncalculated:
  en: "In the sheet {sheet}, these formulas were never calculated: {cells}. Open the file in Excel or WPS, press Ctrl+Alt+F9, and save it."
  zh: "工作表“{sheet}”中下列单元格的公式未经计算：{cells}。请用 Excel 或 WPS 打开，按 Ctrl+Alt+F9 重新计算后保存。"
formats_unseen:
  en: "The number formats and hidden rows of an .xlsb workbook cannot be seen, so 11% would be read as 0.11. Save it as .xlsx."
  zh: "无法识别 .xlsb 工作簿的数字格式和隐藏行，例如 11% 会被读作 0.11。请另存为 .xlsx 文件。"
encoding_guessed:
  en: "The file does not say how its text is encoded, and was read as {encoding}, which is a guess. If names look garbled, save it as UTF-8 or state its `encoding`."
  zh: "文件未标明文字编码，已按推测的 {encoding} 编码读取。如名称出现乱码，请将文件另存为 UTF-8 编码，或用 `encoding` 指明其编码。"
