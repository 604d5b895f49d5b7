"""Reads a policy as the Board adopted it, and proposes its figures and the passages that may meet each duty.

`reading` turns a Word or PDF file into paragraphs and tables. `figures` finds the Board's figures in those, and
`passages` the duties. `proposal` joins the two. Only a person confirms anything, on the page or in the file.
"""
