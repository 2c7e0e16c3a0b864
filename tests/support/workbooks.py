"""One table, saved in each format that Excel opens."""

import io
import re
import zipfile
from dataclasses import dataclass, field
from html import escape
from pathlib import Path

import xlsxwriter
import xlwt


@dataclass(frozen=True)
class Shown:
    """A number with a format. `ods` is the same format as OpenDocument writes it."""

    value: float
    code: str
    text: str = ""
    ods: str = ""


@dataclass(frozen=True)
class Raised:
    text: str
    mark: str


@dataclass(frozen=True)
class Formula:
    text: str
    result: float | None = None


@dataclass
class Tab:
    rows: list
    title: str = "数据"
    is_hidden: bool = False
    hidden_rows: set = field(default_factory=set)
    hidden_columns: set = field(default_factory=set)

    def cells(self):
        return ((r, c, cell) for r, row in enumerate(self.rows) for c, cell in enumerate(row))


def saved(kind, *tabs):
    """The file's name says nothing of its format, as with exports."""
    path = Path("t.xls")
    path.write_bytes(WRITERS[kind]([tab if isinstance(tab, Tab) else Tab(tab) for tab in tabs]))
    return path


def rezipped(data, edit):
    source, result = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    with zipfile.ZipFile(result, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, edit(source.read(name).decode()))
    return result.getvalue()


def xlsx(tabs):
    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        raised = book.add_format({"font_script": 1})
        for tab in tabs:
            sheet = book.add_worksheet(tab.title)
            for row, column, cell in tab.cells():
                if isinstance(cell, Shown):
                    sheet.write(row, column, cell.value, book.add_format({"num_format": cell.code}))
                elif isinstance(cell, Raised) and cell.text:
                    sheet.write_rich_string(row, column, cell.text, raised, cell.mark)
                elif isinstance(cell, Raised):
                    sheet.write(row, column, cell.mark, raised)
                elif isinstance(cell, Formula):
                    sheet.write_formula(row, column, cell.text, None, cell.result or 0)
                else:
                    sheet.write(row, column, cell)
            for row in tab.hidden_rows:
                sheet.set_row(row, options={"hidden": True})
            for column in tab.hidden_columns:
                sheet.set_column(column, column, options={"hidden": True})
            if tab.is_hidden:
                sheet.hide()
    return file.getvalue()


def strict(tabs):
    def edit(xml):
        usual = r"http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/"
        xml = re.sub(usual, r"http://purl.oclc.org/ooxml/\1/", xml)
        return xml.replace("<workbook ", '<workbook conformance="strict" ')

    return rezipped(xlsx(tabs), edit)


def xls(tabs):
    book, raised = xlwt.Workbook(), xlwt.easyfont("escapement superscript")
    for tab in tabs:
        sheet = book.add_sheet(tab.title)
        sheet.visibility = int(tab.is_hidden)
        for row, column, cell in tab.cells():
            if isinstance(cell, Shown):
                sheet.write(row, column, cell.value, xlwt.easyxf(num_format_str=cell.code))
            elif isinstance(cell, Raised):
                sheet.write_rich_text(row, column, [cell.text, (cell.mark, raised)])
            else:
                sheet.write(
                    row, column, xlwt.Formula(cell.text) if isinstance(cell, Formula) else cell
                )
        for row in tab.hidden_rows:
            sheet.row(row).hidden = True
        for column in tab.hidden_columns:
            sheet.col(column).hidden = True
    book.save(file := io.BytesIO())
    return file.getvalue()


def ods(tabs):
    styles = [
        '<style:style style:name="up"><style:text-properties style:text-position="super 58%"/></style:style>',
        '<style:style style:name="off"><style:table-properties table:display="false"/></style:style>',
    ]

    def cell_of(cell):
        stated, text = 'office:value-type="string"', escape(str(cell))
        if isinstance(cell, Shown):
            kind, at = "percentage" if cell.code.endswith("%") else "number", len(styles)
            styles.append(
                f'<number:{kind}-style style:name="N{at}">{cell.ods}</number:{kind}-style>'
            )
            styles.append(f'<style:style style:name="c{at}" style:data-style-name="N{at}"/>')
            stated = f'table:style-name="c{at}" office:value-type="{kind.replace("number", "float")}" office:value="{cell.value}"'
            text = cell.text
        elif isinstance(cell, Raised):
            text = f'{cell.text}<text:span text:style-name="up">{cell.mark}</text:span>'
        elif isinstance(cell, Formula) and cell.result is None:
            return f'<table:table-cell table:formula="of:={cell.text}"/>'
        elif not isinstance(cell, str):
            stated = f'office:value-type="float" office:value="{cell}"'
        return f"<table:table-cell {stated}><text:p>{text}</text:p></table:table-cell>"

    hidden, body = ' table:visibility="collapse"', ""
    for tab in tabs:
        body += f'<table:table table:name="{tab.title}" table:style-name="{"off" * tab.is_hidden}">'
        body += "".join(
            f"<table:table-column{hidden * (c in tab.hidden_columns)}/>" for c in range(9)
        )
        rest = '<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
        for at, row in enumerate(tab.rows):
            body += f"<table:table-row{hidden * (at in tab.hidden_rows)}>{''.join(map(cell_of, row))}{rest}"
        body += f'<table:table-row table:number-rows-repeated="1048000">{rest}</table:table>'
    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix.replace("number", "datastyle")}:1.0"'
        for prefix in ("office", "table", "text", "style", "number")
    )
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{''.join(styles)}</office:automatic-styles>"
            f"<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body></office:document-content>",
        )
    return file.getvalue()


def xml_2003(tabs):
    styles = []

    def cell_of(cell):
        if isinstance(cell, Shown):
            styles.append(
                f'<Style ss:ID="s{len(styles)}"><NumberFormat ss:Format="{escape(cell.code)}"/></Style>'
            )
            return f'<Cell ss:StyleID="s{len(styles) - 1}"><Data ss:Type="Number">{cell.value}</Data></Cell>'
        if isinstance(cell, Raised):
            return f'<Cell><ss:Data ss:Type="String" xmlns="http://www.w3.org/TR/REC-html40">{cell.text}<Sup>{cell.mark}</Sup></ss:Data></Cell>'
        if isinstance(cell, Formula):
            return f'<Cell ss:Formula="={cell.text}"><Data ss:Type="Number">{cell.result or 0}</Data></Cell>'
        kind = "String" if isinstance(cell, str) else "Number"
        return f'<Cell><Data ss:Type="{kind}">{escape(str(cell))}</Data></Cell>'

    body = ""
    for tab in tabs:
        body += f'<Worksheet ss:Name="{tab.title}"><Table>'
        body += "".join(f'<Column ss:Index="{c + 1}" ss:Hidden="1"/>' for c in tab.hidden_columns)
        for at, row in enumerate(tab.rows):
            body += (
                f'<Row ss:Hidden="{int(at in tab.hidden_rows)}">{"".join(map(cell_of, row))}</Row>'
            )
        visible = "<Visible>SheetHidden</Visible>" * tab.is_hidden
        body += f"</Table><WorksheetOptions>{visible}</WorksheetOptions></Worksheet>"
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return (
        f'<?xml version="1.0" encoding="GB2312"?>\n<?mso-application progid="Excel.Sheet"?>\n<Workbook xmlns="{space}"'
        f' xmlns:ss="{space}"><Styles>{"".join(styles)}</Styles>{body}</Workbook>'
    ).encode("gb18030")


def html(tabs):
    def text_of(cell):
        if isinstance(cell, Raised):
            return f"{cell.text}<sup>{cell.mark}</sup>"
        return escape(cell.text if isinstance(cell, Shown) else str(cell))

    (tab,), hidden = tabs, ' style="display: none"'
    rows = (
        f"<tr{hidden * (at in tab.hidden_rows)}>"
        + "".join(
            f"<td{hidden * (c in tab.hidden_columns)}>{text_of(cell)}" for c, cell in enumerate(row)
        )
        for at, row in enumerate(tab.rows)
    )
    return f"<html><style>td {{}}</style><table>{''.join(rows)}</table></html>".encode()


WRITERS = {writer.__name__: writer for writer in (xlsx, strict, xls, ods, xml_2003, html)}
