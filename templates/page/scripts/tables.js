// The forms of curves, schedules, projections and stresses.
{
  const CONTROLS = "input:not([type=hidden]), select";

  // The page warns before unsaved typing is left, and the totals follow the rows.
  const changed = (element) => {
    for (const name of ["input", "change"]) element.dispatchEvent(new Event(name, { bubbles: true }));
  };
  const firstControl = (form) => form.querySelector("input[type=hidden]");
  for (const form of document.querySelectorAll("form[data-unsaved]")) changed(firstControl(form));

  const addRow = (grid) => {
    const table = grid.querySelector("table");
    table.append(grid.querySelector("template").content.cloneNode(true));
    return table.lastElementChild;
  };

  // A spreadsheet puts a cell in quotes if it holds a tab, a quote or a line break.
  const copiedRows = (text) => {
    const rows = [[]];
    for (const [, quoted, plain, end] of text.matchAll(/(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/g)) {
      rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
      if (!end) break;
      if (end !== "\t") rows.push([]);
    }
    while (rows.length && !rows.at(-1).some(Boolean)) rows.pop();
    return rows;
  };

  // A word that is not in a list is kept as a choice of its own, for the server to query.
  const fill = (control, text) => {
    if (!control.options) return void (control.value = text);
    const isSame = (words) => words.toLowerCase() === text.toLowerCase();
    let option = [...control.options].find((one) => isSame(one.text) || isSame(one.value));
    if (!option) control.add((option = new Option(text, text)));
    option.selected = true;
  };

  const paste = (grid, control, text) => {
    const rows = copiedRows(text);
    let row = control.closest("tbody");
    const controls = [...row.querySelectorAll(CONTROLS)];
    const column = controls.indexOf(control);
    const fits = rows.every((cells) => !cells.slice(controls.length - column).some(Boolean));
    const hasHeadings = rows.length > 1 && rows[0].length > 1 && !/\p{Nd}/u.test(rows[0].join(""));
    if (!fits || hasHeadings) {
      // The server can read headings, and can say what does not fit.
      const box = control.form.elements.pasted;
      box.value = text;
      box.closest("details").open = true;
      box.focus();
      return changed(box);
    }
    for (const cells of rows) {
      row ??= addRow(grid);
      [...row.querySelectorAll(CONTROLS)].slice(column, column + cells.length).forEach((one, at) => fill(one, cells[at]));
      row = row.nextElementSibling;
    }
    changed(control);
  };

  // A list takes no paste itself, so the page listens for it.
  document.addEventListener("paste", (event) => {
    const control = document.activeElement;
    const grid = control?.matches(CONTROLS) && control.closest("[data-grid]");
    const text = event.clipboardData.getData("text/plain");
    if (!grid || !(control.options || /[\t\r\n]/.test(text.trim()))) return;
    event.preventDefault();
    paste(grid, control, text);
  });

  for (const grid of document.querySelectorAll("[data-grid]")) {
    grid.addEventListener("click", ({ target }) => {
      if (target.matches("[data-add-row]")) addRow(grid).querySelector(CONTROLS).focus();
      if (!target.matches("[data-remove-row]")) return;
      target.closest("tbody").remove();
      changed(grid.querySelector("[data-add-row]"));
    });
    // Enter goes down a row, as in a spreadsheet.
    grid.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !event.target.matches("input")) return;
      event.preventDefault();
      const row = event.target.closest("tbody");
      const column = [...row.querySelectorAll(CONTROLS)].indexOf(event.target);
      (row.nextElementSibling ?? addRow(grid)).querySelectorAll(CONTROLS)[column].focus();
    });
  }

  // The server draws the totals, and escapes them. Only the answer to the latest change is shown.
  for (const part of document.querySelectorAll("[data-totals]")) {
    let latest = 0;
    part.addEventListener("change", async () => {
      const asked = ++latest;
      const body = new URLSearchParams([...part.querySelectorAll("input, select")].map((one) => [one.name, one.value]));
      const answer = await fetch(part.dataset.totals, { method: "POST", body }).catch(() => null);
      const drawn = answer?.ok ? await answer.text() : "";
      if (asked === latest) document.getElementById("totals").innerHTML = drawn;
    });
  }

  // Each statement has buckets of its own.
  for (const list of document.querySelectorAll("[data-redraw]")) {
    list.addEventListener("change", () => list.closest("section").querySelector("[value=redraw]").click());
  }

  for (const heads of document.querySelectorAll("[data-heads]")) {
    heads.addEventListener("change", () => {
      const shown = heads.querySelector("summary span");
      const ticked = [...heads.querySelectorAll(":checked")].map((box) => box.parentElement.textContent.trim());
      shown.textContent = ticked.join("; ") || shown.dataset.none;
    });
  }
}
