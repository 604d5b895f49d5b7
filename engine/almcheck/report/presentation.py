"""How a lender wants its reports to look."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal


@dataclass(frozen=True)
class Look:
    # With "hi", Hindi stands beside the English.
    lang: Literal["en", "hi"] = "en"
    logo: Path | None = None
    # A folder whose files replace the packaged templates of the same name.
    templates: Path | None = None
    # PDF/A.
    archival: bool = False
