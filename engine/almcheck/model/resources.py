"""Where the rulebooks, templates and demo files are: inside the wheel, or beside the engine in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent

RULEBOOKS = _ROOT / "rulebooks"
TEMPLATES = _ROOT / "templates"
DEMO = _ROOT / "fixtures" / "demo"
