"""Fills a rulebook’s worksheets, such as the liquidity coverage ratio.

A worksheet is a list of lines. Each line either adds up some rows of the book, or is a formula over other lines and
inputs. Start with `filler`, which joins the rest together.
"""
