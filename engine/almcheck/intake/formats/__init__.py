"""One module for each kind of file. All of them give tables of text cells, a block of rows at a time."""
