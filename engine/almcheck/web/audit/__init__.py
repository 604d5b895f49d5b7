"""The screens of the audit. Each has a module, which adds its addresses to `tabs.pages`."""

from almcheck.web.audit import file, observations, own_form, sample, written_policy
from almcheck.web.audit.tabs import TABS, pages

__all__ = ["TABS", "file", "observations", "own_form", "pages", "sample", "written_policy"]
