// One click gives an account of a sample all four of its ticks.
for (const button of all("[data-all-agree]")) {
  button.addEventListener("click", () => {
    for (const choice of button.closest("tbody").querySelectorAll("input[value=Y]")) choice.click();
  });
}
