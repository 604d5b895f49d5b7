"""What the screens of the contingency plan and of the reverse stresses share: a list, and the form of one entry."""

from collections.abc import Callable
from dataclasses import dataclass

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.alco.entry_lists import EntryList
from almcheck.folder.stresses.parts import Part, add_chosen_condition, posted_part
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.preparing.stress_form import choices, in_short
from almcheck.web.saving import attempt, go, status_after
from almcheck.web.session import folder


@dataclass(frozen=True)
class EntryScreens:
    kind: type[EntryList]
    # The list has this endpoint and template, and the form has "_entry" after them.
    name: str
    # What the button that undoes a change calls it.
    does: str

    @property
    def entries(self) -> EntryList:
        return self.kind(folder())

    def listing(self) -> ResponseReturnValue:
        refusal = None
        if request.method == "POST":
            refusal = attempt(self._rearrange, self.does)
            if not refusal:
                return go(f"alco.{self.name}", saved=1)
        page = render_template(f"page/alco/{self.name}.html", entries=self.entries, refusal=refusal, **choices())
        return page, status_after(refusal)

    def _rearrange(self) -> None:
        if "down" in request.form:
            self.entries.move_down(request.form.get("down", -1, type=int))
        else:
            self.entries.remove(request.form.get("remove", -1, type=int))

    def form(self, number: int | None, new_draft: Callable[[], Part]) -> ResponseReturnValue:
        """Entries are numbered from 1, in the policy's order."""
        if request.method == "POST":
            return self._posted(number)
        if number is None:
            return self._form_page(None, new_draft(), [])
        if number - 1 not in range(len(self.entries.written)):
            abort(404)
        return self._form_page(number, self.entries.drafts[number - 1], self.entries.faults_at(number - 1))

    def _posted(self, number: int | None) -> ResponseReturnValue:
        """A button that adds or removes a condition draws the form again, and saves nothing."""
        posted = request.form.to_dict(flat=False)
        draft = posted_part(posted, "", self.kind.LABELS)
        if add_chosen_condition(draft, posted, "") or "reshape" in request.form:
            draft.conditions.pop(request.form.get("reshape", "").rpartition(":")[2], None)
            return self._form_page(number, draft, [], stamp=request.form.get("stamp"))
        refusal = attempt(lambda: self.entries.save(None if number is None else number - 1, draft), self.does)
        if not refusal:
            return go(f"alco.{self.name}", saved=1)
        if number and request.form.get("stamp") != folder().stamp:
            # The list has changed, so the entry may have moved or gone. What was typed is not saved over another.
            ids = self.entries.ids
            number = ids.index(draft.values["id"]) + 1 if draft.values["id"] in ids else None
        return self._form_page(number, draft, list(refusal.faults), in_short(refusal))

    def _form_page(
        self,
        number: int | None,
        draft: Part,
        faults: list[Fault],
        refusal: Refusal | None = None,
        stamp: str | None = None,
    ) -> ResponseReturnValue:
        """A form that is only drawn again keeps the `stamp` that it had."""
        page = render_template(
            f"page/alco/{self.name}_entry.html",
            entries=self.entries,
            number=number,
            draft=draft,
            faults=faults,
            refusal=refusal,
            stamp=stamp or folder().stamp,
            is_unsaved=bool(stamp),
            **choices(),
        )
        return page, status_after(refusal)
