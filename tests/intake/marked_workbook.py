"""A workbook with one sheet for each mark. samples/marked.xls and marked.ods are LibreOffice's copies of it."""

import xlsxwriter

HEADER = ["id", "amount", "branch", "remark"]
SCALED = {"Thousand": "#,##0,", "Lakh": r"0\.00,", "Crore": r'0\.0,," Cr"', "Million": '0.0,,"M"'}


def write_marked(path):
    with xlsxwriter.Workbook(path) as book:

        def sheet(title, *rows, amounts=None):
            added = book.add_worksheet(title)
            for at, row in enumerate([HEADER, *rows]):
                added.write_row(at, 0, row)
                if at and amounts:
                    added.write(at, 1, row[1], book.add_format({"num_format": amounts}))
            return added

        plain, struck = book.add_format(), book.add_format({"font_strikeout": True})
        for title, code in SCALED.items():
            sheet(title, ["A", 23456789.5], ["B", -1200], amounts=code)
        sheet("Named", ["A", 4.5], amounts='0.00" lakh"')
        sheet("Sized", ["A", 23456789.5], ["B", 900], amounts=r'[>=10000000]0\.0,," Cr";[>=100000]0\.00," L";0')
        sheet("Grouped", ["A", 23456789.5], amounts=r"[>=10000000]##\,##\,##\,##0;[>=100000]##\,##\,##0;##,##0")
        sheet("Dollars", ["A", 10], amounts="[$$-409]#,##0.00")
        sheet("Rupees", ["A", 10], amounts="[$₹-4009] #,##0.00")

        merged = sheet("Merged", ["A", 10], ["B", 20], ["C", 40, 8, "first line"], ["", "", "", "second line"])
        for first, column, value in ((1, 2, 7), (3, 0, "C"), (3, 1, 40), (3, 2, 8)):
            merged.merge_range(first, column, first + 1, column, value, plain)
        sheet("Shared", ["A"], ["B"]).merge_range(1, 1, 2, 1, 30, plain)

        sheet("Filtered", ["A", 10], ["B", 20], ["C", 40]).set_row(2, None, None, {"hidden": True})
        sheet("Folded", ["A", 10, 7]).set_column(2, 2, None, None, {"hidden": True})
        sheet("Struck", ["A", 10]).write_row(2, 0, ["B", 20], struck)
        sheet("Corrected", ["A"]).write_rich_string(1, 1, struck, "500", " 450")
        sheet("Footnote", ["A"]).write_rich_string(1, 1, "8,200", book.add_format({"font_script": 1}), "3")
        sheet("Old", ["Z", 99]).hide()
