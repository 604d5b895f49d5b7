"""Turns a Word or PDF file into paragraphs and tables. `opening.read_document` is the way in."""
