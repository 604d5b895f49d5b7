"""What a script, a shell or a bookmark can call: the manual's functions, the commands and the page's addresses."""

import inspect
from pathlib import Path
from pkgutil import resolve_name

from typer.main import get_command

from almcheck.cli.main import app
from almcheck.web.app import create_app
from almcheck.web.session import Session


def arguments_of(function):
    """Given as `module:name`."""
    signature = inspect.signature(resolve_name(function))
    return [
        {"name": one.name, "by_position": one.kind is not one.KEYWORD_ONLY, "required": one.default is one.empty}
        for one in signature.parameters.values()
    ]


def commands(command=None, name="almcheck"):
    """Each command's options in all their spellings, the number of its arguments, and what it cannot do without."""
    command = command or get_command(app)
    options = [one for one in command.params if one.param_type_name == "option"]
    arguments = [one for one in command.params if one not in options]
    found = {
        name: {
            "options": sorted(word for one in options for word in (*one.opts, *one.secondary_opts)),
            "required_options": sorted(one.opts[0] for one in options if one.required),
            "arguments": len(arguments),
            "required_arguments": sum(one.required for one in arguments),
        }
    }
    for word, inner in getattr(command, "commands", {}).items():
        found |= commands(inner, f"{name} {word}")
    return found


def routes():
    rules = create_app(Session(Path(), Path(), "")).url_map.iter_rules()
    return sorted(f"{method} {rule.rule}" for rule in rules for method in rule.methods & {"GET", "POST"})
