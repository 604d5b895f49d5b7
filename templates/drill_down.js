"use strict";
const { rules, details } = JSON.parse(document.getElementById("details").textContent);
const dialog = document.getElementById("detail");

// Everything is added as text, never as markup.
function add(parent, tag, text = "", className = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  element.className = className;
  return element;
}

function addAccounts(body, accounts) {
  add(body, "h3", {{ say("Largest accounts") | tojson }});
  const table = add(body, "table", "", "data");
  const titles = [{{ say("Account") | tojson }}, {{ say("Where") | tojson }}, {{ say("Amount (Rs)") | tojson }}, {{ say("Rule") | tojson }}, {{ say("Remark") | tojson }}];
  const filled = [...titles.keys()].filter((column) => accounts.some((account) => account[column]));
  const addRow = (parent, tag, cells) => {
    const row = add(parent, "tr");
    for (const column of filled) add(row, tag, cells[column], column === 2 ? "figure" : "");
  };
  addRow(add(table, "thead"), "th", titles);
  const rows = add(table, "tbody");
  for (const account of accounts) addRow(rows, "td", account);
}

function addRules(body, numbers) {
  add(body, "h3", {{ say("Rules") | tojson }});
  for (const number of numbers) {
    for (const [says, citation, remarks, id] of rules[number]) {
      const paragraph = add(body, "p");
      add(paragraph, "b", `R${number} `);
      paragraph.append(says);
      add(paragraph, "small", `${citation} (${id}). ${remarks}`);
    }
  }
}

function show(button) {
  const [title, lines, numbers, accounts] = details[button.dataset.detail];
  const body = document.getElementById("detail-body");
  document.getElementById("detail-title").textContent = title;
  body.replaceChildren();
  for (const line of lines) add(body, "p", line);
  if (accounts.length) addAccounts(body, accounts);
  if (numbers.length) addRules(body, numbers);
  button.focus();
  dialog.showModal();
}

// The nearest cell that opens, in the direction of an arrow key.
function neighbour(cell, [down, across]) {
  const rows = cell.closest("table").rows;
  let [row, column] = [cell.parentElement.rowIndex + down, cell.cellIndex + across];
  for (; rows[row] && column >= 0 && column < cell.parentElement.cells.length; row += down, column += across) {
    const button = rows[row].cells[column]?.querySelector("[data-detail]");
    if (button) return button;
  }
  return null;
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-detail]") ?? event.target.closest("td")?.querySelector("[data-detail]");
  if (button) {
    // In a chart it is a link, which must not be followed.
    event.preventDefault();
    show(button);
  } else if (event.target === dialog && event.offsetX < 0) dialog.close();
});

document.addEventListener("keydown", (event) => {
  const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
  const next = step && event.target.matches("td [data-detail]") && neighbour(event.target.closest("td"), step);
  if (next) {
    event.preventDefault();
    next.focus();
  }
});
