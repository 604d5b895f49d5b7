"""Fills a rulebook’s worksheets."""
