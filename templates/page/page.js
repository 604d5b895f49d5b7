"use strict";
const all = (selector) => document.querySelectorAll(selector);

for (const element of all("[data-style]")) element.style.cssText = element.dataset.style;
document.querySelector("[data-focus]")?.focus();
// A field that a link leads to may be folded away.
const wanted = location.hash && document.getElementById(decodeURIComponent(location.hash.slice(1)));
if (wanted) {
  wanted.closest("details")?.setAttribute("open", "");
  wanted.focus();
}

function busy(form) {
  if (form.dataset.busy) document.body.dataset.busy = form.dataset.busy;
}
// What is typed into a long form is not lost to a stray click on another step.
let unsaved = Boolean(document.querySelector("div.refusal") && document.querySelector("form .sticky"));
document.addEventListener("input", (event) => (unsaved ||= Boolean(event.target.form?.querySelector(".sticky"))));
window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
document.addEventListener("submit", (event) => {
  // Another form, such as that of Undo, does not save it.
  if (event.target.querySelector(".sticky")) unsaved = false;
  busy(event.target);
});
// The second half of a double click may land on the next screen, where another button now lies under the pointer.
document.addEventListener("click", (event) => event.detail > 1 && event.target.closest("form button") && event.preventDefault(), true);
window.addEventListener("pageshow", () => delete document.body.dataset.busy);

function send(input) {
  const form = input.form;
  if ([...input.files].reduce((total, file) => total + file.size + 1000, 0) > form.dataset.largest) {
    document.getElementById("upload-error").textContent = form.dataset.tooLarge;
    input.value = "";
  } else if (input.files.length) {
    form.action = input.dataset.send;
    form.requestSubmit();
  }
}
for (const input of all("[data-send]")) input.addEventListener("change", () => send(input));

// A file that is dropped anywhere is taken, or the browser would leave the page to show it.
const zone = document.querySelector("[data-drop]");
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    zone?.classList.toggle("over", name === "dragover");
    if (zone && name === "drop") {
      const input = document.getElementById(zone.dataset.drop);
      input.files = event.dataTransfer.files;
      send(input);
    }
  });
}

for (const part of all("[data-submit]")) {
  part.addEventListener("change", (event) => event.target.form.requestSubmit(event.target.form.elements.stay[0]));
}

// A choice that is saved without leaving the screen can be undone too.
async function drawChanges() {
  const changes = document.getElementById("changes");
  const answer = await fetch(changes.dataset.address).catch(() => null);
  if (!answer?.ok) return;
  changes.innerHTML = await answer.text();
  for (const back of changes.querySelectorAll("[name=back]")) back.value = location.pathname + location.search;
}

// The server draws the answer, and escapes it. Changes are sent in turn, so that the last one stands.
let turn = Promise.resolve();
for (const part of all("[data-live]")) {
  part.addEventListener("change", ({ target }) => {
    const controls = "each" in part.dataset ? [target] : part.querySelectorAll("input:not([type=radio]), input:checked, select");
    const body = new URLSearchParams([...controls].map((one) => [one.name, one.value]));
    const shown = document.getElementById(part.dataset.target);
    turn = turn.then(async () => {
      const answer = await fetch(part.dataset.live, { method: "POST", body }).catch(() => null);
      if (!answer?.ok) return void (shown.textContent = document.body.dataset.lost);
      shown.innerHTML = await answer.text();
      await drawChanges();
      if (shown.querySelector("[data-refused]")) return void target.setAttribute("aria-invalid", "true");
      target.removeAttribute("aria-invalid");
    });
  });
}

async function poll(card) {
  const answer = await fetch(card.dataset.poll).catch(() => null);
  const { working, share } = answer?.ok ? await answer.json() : {};
  if (!working) return location.reload();
  const bar = card.querySelector("progress");
  if (share > 0 && share < 1) bar.value = share;
  else bar.removeAttribute("value");
  if (share >= 1) bar.labels[0].textContent = bar.dataset.last;
  setTimeout(poll, 250, card);
}
all("[data-poll]").forEach(poll);
