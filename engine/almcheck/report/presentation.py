"""How a lender wants its reports to look."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal


@dataclass(frozen=True)
class Look:
    # With "hi", sentences are in Hindi, and titles and labels are in both languages.
    lang: Literal["en", "hi"] = "en"
    logo: Path | None = None
    # A folder whose files replace the packaged templates of the same name.
    templates: Path | None = None
    # PDF/A.
    archival: bool = False
