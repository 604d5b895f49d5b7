"""Steps 1 to 4: the files, their columns, the heads, and the company's figures. Each module adds its own routes."""

from almcheck.web.preparing import columns, figures, filed, files, heads, own_tables, stresses
from almcheck.web.preparing.step import pages

__all__ = ["columns", "figures", "filed", "files", "heads", "own_tables", "pages", "stresses"]
