"""What the tests of the fourth step share: reading its screen, and folders in some state."""

import html
import re

from almcheck.folder.project import Folder
from web.page import on_copy


def plain(markup):
    return " ".join(html.unescape(re.sub(r"<option\b.*?</option>|<[^>]+>", " ", markup, flags=re.S)).split())


def beside(screen, name):
    """All that is said with one control."""
    return plain(
        screen.partition(f'<label for="{name}">')[2].partition('<div class="field ')[0].partition("</fieldset>")[0]
    )


def asked_under(screen, title):
    """The names of the controls in one of the sections that come first."""
    section = screen.partition(f"<h2>{title}</h2>")[2].partition("</section>")[0]
    return re.findall(r'<(?:input|select) id="([^"]+)"', section)


def asked_first(screen):
    return asked_under(screen, "What the verdict is waiting on")


def with_settings(book, tmp_path, alm=(), policy=()):
    """A copy of a book, with some keys changed. None takes a key out."""
    page = on_copy(book, tmp_path)
    folder = Folder(page.root)
    for file, changed in ((folder.alm, alm), (folder.policy, policy)):
        for key, value in dict(changed).items():
            file = file.put(tuple(key.split(".")), value)
        if changed:
            folder.path(file.name).write_text(file.text, encoding="utf-8")
    return page


def after_saving(page, changes, **more):
    """The screen to which Save leads."""
    answer = page.submit("/figures", changes, stay="", **more)
    assert answer.status_code == 303, plain(answer.text)[:900]
    return page.client.get(answer.location, base_url="http://127.0.0.1:8123").text


def saved(page, changes):
    """Quicker than sending the whole form, for a book that prepares no further returns."""
    answer = page.ask("/figures", "POST", changes | {"stay": ""})
    assert answer.status_code == 303, plain(answer.text)[:900]
