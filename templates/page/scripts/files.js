// A drop of too many files is stopped before it is sent.
for (const form of document.querySelectorAll("form[data-most-files]")) {
  const ownAction = form.action;
  form.addEventListener("submit", (event) => {
    const inputs = [...form.querySelectorAll("input[type=file]")];
    if (inputs.reduce((count, input) => count + input.files.length, 0) <= form.dataset.mostFiles) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    for (const input of inputs) input.value = "";
    form.action = ownAction;
    document.getElementById("upload-error").textContent = form.dataset.tooMany;
  });
}
