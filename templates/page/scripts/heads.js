// When a choice at the Heads step is saved, the answer brings what is now to be said of each code. It goes to the rows.
{
  const tieOut = document.getElementById("tie-out");

  function redraw(row, template) {
    if (!template) return row.querySelector(".notes").replaceChildren();
    for (const part of [".marks", ".notes"]) {
      const drawn = row.querySelector(part);
      const fresh = template.content.querySelector(part);
      if (drawn.innerHTML === fresh.innerHTML) continue;
      const hadFocus = drawn.contains(document.activeElement);
      drawn.replaceWith(fresh);
      if (hadFocus) row.querySelector("select").focus();
    }
    for (const saved of template.content.querySelectorAll("data")) {
      const control = [...row.querySelectorAll("[name]")].find((control) => control.name === saved.dataset.name);
      if (control && !typing.has(control)) control.value = saved.value;
    }
  }

  // A control that has been changed since the last answer, but not sent yet, is left as the user has it.
  const typing = new Set();
  document.addEventListener("input", ({ target }) => typing.add(target));
  document.addEventListener("change", ({ target }) => {
    typing.delete(target);
    if (target.matches(".find-codes [data-at-once]")) target.form.requestSubmit();
  });

  if (tieOut) {
    new MutationObserver(() => {
      const saved = tieOut.querySelector("[data-saved]");
      if (!saved) return;
      const templates = new Map([...saved.children].map((template) => [template.dataset.code, template]));
      for (const row of document.querySelectorAll("tbody[data-code]")) redraw(row, templates.get(row.dataset.code));
    }).observe(tieOut, { childList: true });
  }
}
