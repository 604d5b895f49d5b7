"""The screens of the ALCO. Each has a module, which adds its addresses to `tabs.pages`."""

from almcheck.web.alco import paper, plan, reverse, scenarios
from almcheck.web.alco.tabs import TABS, pages

__all__ = ["TABS", "pages", "paper", "plan", "reverse", "scenarios"]
