"""working-papers.xlsx: the evidence behind an audit report. `index` numbers the papers, and `workbook` writes them."""
