"""The screens of the audit. Each has a module, which adds its addresses to `tabs.pages`."""

from almcheck.web.audit import sample
from almcheck.web.audit.tabs import pages

__all__ = ["pages", "sample"]
