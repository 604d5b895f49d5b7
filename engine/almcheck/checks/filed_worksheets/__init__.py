"""A filed or published table of a worksheet: read, re-cast, and set beside the book."""
