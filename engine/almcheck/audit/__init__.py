"""Tracing: how an account, a cell or a verdict came about, and what moved between two runs."""
