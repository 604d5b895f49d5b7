// Marks the undecided figures that this document gives. They are confirmed only when the form is saved.
for (const button of document.querySelectorAll("[data-confirm-all]")) {
  button.addEventListener("click", () => {
    for (const decision of document.querySelectorAll("[data-proposed]")) {
      if (decision.querySelector("input[value='']").checked) decision.querySelector("input[value=confirm]").click();
    }
  });
}
