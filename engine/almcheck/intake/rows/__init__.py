"""Which rows of a sheet are accounts, and what the sheet says of itself."""
