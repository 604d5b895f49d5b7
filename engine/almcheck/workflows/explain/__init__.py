"""How an account, a cell or a verdict came about."""
