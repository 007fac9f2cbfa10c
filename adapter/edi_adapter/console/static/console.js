// Comforts only: keys, copying and dropping a file. Every page works without them.
"use strict";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

function moveToRow(step) {
  const links = all("[data-row] [data-open], [data-row] button.link").filter((link) => link.checkVisibility());
  const row = document.activeElement.closest("[data-row]");
  const index = row ? links.findIndex((link) => row.contains(link)) : -1;
  links[Math.max(0, index + step)]?.focus();
}

const KEYS = {
  "/": () => document.getElementById("q").select(),
  j: () => moveToRow(1),
  k: () => moveToRow(-1),
  x: () => document.activeElement.closest("[data-row]")?.querySelector("[type=checkbox]")?.click(),
  n: () => document.querySelector("[name=note]")?.focus(),
};

document.addEventListener("keydown", (event) => {
  if (event.target.matches("textarea, select, input:not([type=checkbox])")) {
    if (event.key === "Escape") event.target.blur();
  } else if (Object.hasOwn(KEYS, event.key) && !(event.ctrlKey || event.metaKey || event.altKey)) {
    event.preventDefault();
    KEYS[event.key]();
  }
});

for (const form of all("[data-needs-choice]")) {
  const boxes = all("[name=item]", form);
  const check = (event) => {
    if (event?.target.matches("[data-choose-all]")) boxes.forEach((box) => (box.checked = event.target.checked));
    form.elements.note?.setCustomValidity(boxes.some((box) => box.checked) ? "" : form.dataset.needsChoice);
  };
  form.addEventListener("change", check);
  window.addEventListener("pageshow", () => check());
}

for (const button of all("[data-copy]")) {
  const label = button.textContent;
  button.addEventListener("click", async () => {
    const text = document.getElementById(button.dataset.copy);
    text.closest("details").open = true;
    try {
      await navigator.clipboard.writeText(text.value);
    } catch {
      // Without HTTPS a browser has no clipboard for us, but still copies a selection.
      text.select();
      if (!document.execCommand("copy")) return;
    }
    button.textContent = button.dataset.done;
    setTimeout(() => (button.textContent = label), 2000);
  });
}

for (const form of all("[data-drop]")) {
  const input = form.elements.file;
  const checkSize = () => {
    input.setCustomValidity(input.files[0]?.size > Number(form.dataset.drop) ? form.dataset.tooLarge : "");
  };
  input.addEventListener("change", checkSize);
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer.types.includes("Files")) event.preventDefault();
  });
  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    input.files = event.dataTransfer.files;
    form.closest("details")?.setAttribute("open", "");
    checkSize();
    form.requestSubmit();
  });
}

// The server keeps nothing of Prüfen, so the tab's history does: Back and Forward then bring the work back.
const result = document.getElementById("again");
const checker = document.querySelector("form.check");

function keep(work) {
  try {
    // A link to the page's own address would keep its state, so a result has another address than the empty form.
    history.replaceState(work, "", `/check${result ? "?result" : ""}${location.hash}`);
  } catch {
    // The file is larger than the browser's history takes.
  }
}

if (result) {
  const work = { again: result.elements.again.value, go: result.dataset.shown, all_types: result.elements.all_types?.value };
  keep(work);
  window.addEventListener("hashchange", () => keep(work));
} else if (checker && history.state?.again) {
  for (const [name, value] of Object.entries(history.state)) {
    if (value) checker.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  }
  checker.action = `/checked${location.hash}`;
  checker.submit();
} else if (checker) {
  const { text, all_types: allTypes } = checker.elements;
  text.value = history.state?.text ?? text.value;
  allTypes.checked = history.state?.allTypes ?? allTypes.checked;
  checker.addEventListener("change", () => keep({ text: text.value, allTypes: allTypes.checked }));
}
