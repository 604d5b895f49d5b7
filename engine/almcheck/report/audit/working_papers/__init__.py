"""working-papers.xlsx: the evidence behind an audit report, a paper to a sheet."""
