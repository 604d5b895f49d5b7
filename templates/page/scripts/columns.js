{
  // A link to a table's control leads to the nearest that is drawn: from "….columns.coupon" to "….columns", say.
  const reveal = () => {
    if (!document.querySelector("details.place")) return;
    let id = decodeURIComponent(location.hash.slice(1));
    while (id.includes(".") && !document.getElementById(id)) id = id.slice(0, id.lastIndexOf("."));
    const control = id && document.getElementById(id);
    if (!control) return;
    for (let part = control; part; part = part.parentElement) if (part.matches("details")) part.open = true;
    control.scrollIntoView();
    control.focus();
  };
  reveal();
  window.addEventListener("hashchange", reveal);
}
