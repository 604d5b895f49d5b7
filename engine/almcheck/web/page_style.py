"""How the page words a message: in the language that its address asks for, and with controls in the place of keys."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Self

from flask import request

from almcheck.folder.labels import in_words
from almcheck.model.messages import Setting
from almcheck.model.refusal import Refusal
from almcheck.report.glossary import Glossary
from almcheck.report.labelled_words import quoted_setting
from almcheck.web.controls import label_of
from almcheck.web.session import folder, session
from almcheck.workflows.publish import Lang


def language() -> Lang:
    return "hi" if request.args.get("lang") == "hi" else "en"


class PageWords(Glossary):
    """Words messages as a report does, except that a setting is called by its control and not by its key."""

    reader = "page"

    @classmethod
    def of_the_folder(cls) -> Self:
        """With the terms of the folder's rulebook, if that can be read."""
        own_terms: Mapping[str, str] = {}
        if language() == "hi":
            with suppress(Refusal):
                own_terms = folder().rulebook.hindi if folder().started else {}
        return cls(language(), own_terms)

    def setting(self, setting: Setting) -> str:
        label = label_of(setting) or in_words(setting.key.rpartition(".")[2])
        return self.say(quoted_setting(setting, label))

    def term(self, word: str) -> str:
        return self.say(in_words(word))

    def verbatim(self, text: str) -> str:
        """A path is shown from the folder down."""
        for root in (folder().root, session.root):
            text = text.replace(f"{root}/", "").replace(f"{root}\\", "")
        return text
