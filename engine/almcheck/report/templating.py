"""The templates: a lender's own, which run in Jinja's sandbox, in front of the packaged ones."""

import traceback
from collections.abc import Mapping
from pathlib import Path

from jinja2 import (
    BaseLoader,
    ChoiceLoader,
    Environment,
    FileSystemLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateNotFound,
    TemplateSyntaxError,
)
from jinja2.exceptions import SecurityError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from almcheck.model.refusal import Fault, Refusal
from almcheck.model.resources import TEMPLATES

_REMEDY = "Mend the template, or leave it out to use the packaged one."


class Templates:
    """`almcheck/NAME` always names a packaged template, so that an override can extend the one it replaces."""

    def __init__(self, own: Path | None) -> None:
        self._own = own and own.resolve()
        packaged = FileSystemLoader(TEMPLATES)
        loaders: list[BaseLoader] = [PrefixLoader({"almcheck": packaged}), packaged]
        if own:
            _refuse_unless_it_overrides(own)
            loaders.insert(1, FileSystemLoader(own.resolve(), encoding="utf-8-sig"))
        # The sandbox doubles the time, and the packaged templates alone have no need of it.
        self._jinja = (ImmutableSandboxedEnvironment if own else Environment)(
            loader=ChoiceLoader(loaders),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self._jinja.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}

    def render(self, name: str, context: Mapping[str, object]) -> str:
        try:
            return self._jinja.get_template(name).render(context)
        except Exception as error:
            if not self._own:
                raise
            # An own template is a program, and can fail in any way.
            raise Refusal(_fault(error, self._own)) from None


def _refuse_unless_it_overrides(own: Path) -> None:
    names = sorted(file.name for file in TEMPLATES.iterdir() if file.suffix in (".html", ".css", ".js"))
    if not any((own / name).is_file() for name in names):
        problem = "holds no template that the report uses" if own.is_dir() else "is not a folder of templates"
        raise Refusal(Fault(str(own), problem, f"Give a folder that holds one or more of: {', '.join(names)}."))


def _fault(error: Exception, own: Path) -> Fault:
    if isinstance(error, TemplateSyntaxError):
        problem = f"is not valid Jinja ({(error.message or '').rstrip('.')})"
        return Fault(error.filename or str(own), problem, _REMEDY, line=error.lineno)
    if isinstance(error, SecurityError):
        problem = f"does something that templates may not ({str(error).rstrip('.')})"
    elif isinstance(error, TemplateNotFound):
        problem = f"asks for {error.name}, which is not among the templates"
    elif isinstance(error, UnicodeDecodeError):
        problem = "a template is not saved as UTF-8"
    else:
        problem = f"cannot be drawn ({str(error).rstrip('.')})"
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if own in Path(frame.filename).parents]
    if not frames:
        return Fault(str(own), problem, _REMEDY)
    return Fault(frames[-1].filename, problem, _REMEDY, line=frames[-1].lineno)
