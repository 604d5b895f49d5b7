"""The most that an input may hold. Each is far above what lenders bring; past it, a file is refused."""

LONGEST_LINE_BYTES = 2**20
MOST_COLUMNS = 2_000
# A table's header is looked for in so many rows at its top.
HEADER_WITHIN_ROWS = 200
# The most rows that a header can be said to have.
MOST_HEADING_ROWS = 4
# Workbooks and web pages are read whole, unlike text and Parquet.
LARGEST_UNPACKED_BYTES = 2**30
LARGEST_PAGE_BYTES = 256 * 2**20
MOST_CELLS = 40_000_000
# A sheet that reaches further than this, with under one cell in a hundred filled, has a stray cell.
MOST_SPARSE_CELLS = 8_000_000
# For a table that is read cell by cell, such as a filed statement.
MOST_GRID_ROWS = 20_000
# For any one amount.
LARGEST_RUPEES = 10**15
# For all the amounts of a book together: both sides of the largest balance sheet, and as much again off it.
LARGEST_BOOK_RUPEES = 4 * LARGEST_RUPEES
# After so many rows with faults a file is given up, since reading on would only count more of the same.
MOST_BAD_ROWS = 50_000
