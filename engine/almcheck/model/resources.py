"""Where the rulebooks, templates, translations and demo files are: in the wheel, or beside the engine in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent

RULEBOOKS = _ROOT / "rulebooks"
TEMPLATES = _ROOT / "templates"
LOCALE = _ROOT / "locale"
DEMO = _ROOT / "fixtures" / "demo"
