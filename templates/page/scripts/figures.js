{
  const form = document.querySelector(".figures-form");

  // A link may name a whole section, or an entry that has no control of its own. The nearest control stands in.
  const nearest = (name) => {
    const found = document.getElementById(name) || [...form.elements].find((control) => control.id.startsWith(`${name}.`));
    return found || (name.includes(".") ? nearest(name.slice(0, name.lastIndexOf("."))) : null);
  };
  const reveal = (hash) => {
    const control = hash && nearest(decodeURIComponent(hash.slice(1)));
    if (!control) return;
    for (let fold = control.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    control.scrollIntoView({ block: "center" });
    control.focus({ preventScroll: true });
  };

  const fill = (control, answer) => {
    control.value = answer;
    control.dispatchEvent(new Event("input", { bubbles: true }));
    control.focus();
  };

  // The file is sent by itself, so that nothing typed into the form is lost.
  const attach = async (select, file) => {
    const body = new FormData();
    body.append("file", file);
    const answer = await fetch(form.dataset.attachTo, { method: "POST", body }).catch(() => null);
    const { name, error } = (await answer?.json().catch(() => null)) ?? { error: document.body.dataset.lost };
    select.parentElement.querySelector(".error")?.remove();
    if (error) {
      select.parentElement.append(Object.assign(document.createElement("p"), { className: "error", role: "alert", textContent: error }));
      return;
    }
    if (![...select.options].some((option) => option.value === name)) select.add(new Option(name.split("/").pop(), name));
    fill(select, name);
  };

  form?.addEventListener("click", ({ target }) => {
    if ("use" in target.dataset) fill(document.getElementById(target.dataset.for), target.dataset.use);
    if ("attach" in target.dataset) {
      const chooser = Object.assign(document.createElement("input"), { type: "file" });
      chooser.addEventListener("change", () => attach(document.getElementById(target.dataset.attach), chooser.files[0]));
      chooser.click();
    }
  });
  if (form) {
    reveal(location.hash);
    window.addEventListener("hashchange", () => reveal(location.hash));
    // A date that is half typed stops the form from being sent, so it must not be folded out of sight.
    form.addEventListener("invalid", ({ target }) => reveal(`#${encodeURIComponent(target.id)}`), true);
  }
}
