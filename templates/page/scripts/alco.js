// A scenario's failing day leads to a part of the screen that is folded away.
for (const link of all('.tried a[href^="#"]')) {
  link.addEventListener("click", () => document.querySelector(link.getAttribute("href")).closest("details")?.setAttribute("open", ""));
}
