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

  const lists = [...document.querySelectorAll(".code-list")];

  function markWideTables() {
    for (const list of lists) {
      const isTooWide = list.scrollWidth > list.clientWidth;
      list.classList.toggle("too-wide", isTooWide);
      list.previousElementSibling.hidden = !isTooWide;
    }
  }

  // The address may ask for a fact, or for one more column of a table. Either is brought into view.
  function showWhatIsAsked() {
    const [number, added] = (new URLSearchParams(location.search).getAll("also").pop() ?? "").split(":");
    for (const list of lists) {
      const isAddedTo = location.hash === `#table-${number}` && list.closest(".card").id === `table-${number}`;
      const controls = isAddedTo ? [...list.querySelectorAll("select")] : [];
      const cell = controls.find(({ name }) => name.split(":")[1] === added)?.parentElement ?? list.querySelector("td.asked");
      if (cell) list.scrollLeft += cell.getBoundingClientRect().right - list.getBoundingClientRect().left - list.clientWidth;
    }
    const first = document.querySelector("th.asked") ?? document.querySelector("[data-asked-note]");
    if (first && !location.hash) first.closest(".card").scrollIntoView();
  }

  markWideTables();
  showWhatIsAsked();
  window.addEventListener("resize", markWideTables);

  if (tieOut) {
    new MutationObserver(() => {
      const saved = tieOut.querySelector("[data-saved]");
      if (!saved) return;
      const templates = new Map([...saved.children].map((template) => [template.dataset.code, template]));
      for (const row of document.querySelectorAll("tbody[data-code]")) redraw(row, templates.get(row.dataset.code));
    }).observe(tieOut, { childList: true });
  }
}
