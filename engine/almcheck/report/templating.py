"""Renders the report's Jinja templates.

The user may give a folder of templates, each of which replaces the packaged one of the same name. All templates then
run in Jinja's sandbox, and any error in rendering becomes a `Refusal`: a message that names the file and line to mend.
"""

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

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.resources import TEMPLATES

_REMEDY = Message("Mend the template, or leave it out to use the packaged one.")


class Templates:
    """`almcheck/NAME` always names a packaged template, so that an override can extend the one it replaces."""

    def __init__(self, own: Path | None) -> None:
        """`own` is the user's folder of templates, if there is one."""
        self._own = own.resolve() if own else None
        packaged = FileSystemLoader(TEMPLATES)
        loaders: list[BaseLoader] = [PrefixLoader({"almcheck": packaged}), packaged]
        if own:
            _refuse_unless_it_overrides(own)
            loaders.insert(1, FileSystemLoader(own.resolve(), encoding="utf-8-sig"))
        # The sandbox doubles the time of rendering, and the packaged templates alone have no need of it.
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
        problem = (
            Message("holds no template that the report uses")
            if own.is_dir()
            else Message("is not a folder of templates")
        )
        remedy = Message("Give a folder that holds one or more of: {names}.", names=", ".join(names))
        raise Refusal(Fault(str(own), problem, remedy))


def _fault(error: Exception, own: Path) -> Fault:
    """Places the error at the last line of the lender's own templates that it passed through."""
    if isinstance(error, TemplateSyntaxError):
        problem = Message("is not valid Jinja ({reason})", reason=(error.message or "").rstrip("."))
        return Fault(error.filename or str(own), problem, _REMEDY, line=error.lineno)
    if isinstance(error, SecurityError):
        problem = Message("does something that templates may not ({reason})", reason=str(error).rstrip("."))
    elif isinstance(error, TemplateNotFound):
        problem = Message("asks for {name}, which is not among the templates", name=error.name)
    elif isinstance(error, UnicodeDecodeError):
        problem = Message("a template is not saved as UTF-8")
    else:
        # To a user, we say that a report is "drawn", not rendered.
        problem = Message("cannot be drawn ({reason})", reason=str(error).rstrip("."))
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if own in Path(frame.filename).parents]
    if not frames:
        return Fault(str(own), problem, _REMEDY)
    return Fault(frames[-1].filename, problem, _REMEDY, line=frames[-1].lineno)
