// The pages' behaviour. It knows no page and no rule set, only these attributes:
//
//   data-save      controls inside are saved to this address as they change (data-live: while typing)
//   data-post      a button or a list that sends its data-values at once, after any data-confirm
//   data-load      a piece that is fetched from this address, and again after each save
//   data-fresh     a part of the page itself that is fetched again after each save
//   data-problems  where progress and errors of the controls around it appear
//   data-drop      takes files; data-task follows a job; data-open shows a piece in the dialog
//   data-when      is shown only while a choice has this value; data-filter narrows a list

import { all, leave, one, send, unplacedProblems } from "./requests.js";
import { load, loadWithin, reveal, withName } from "./pieces.js";
import { act, restoreTyping, whenSaved } from "./saving.js";
import { uploadsDone } from "./uploads.js";

const closest = (event, selector) => event.target.closest?.(selector);
const withQuery = (address, values) => address + (address.includes("?") ? "&" : "?") + new URLSearchParams(values);

function post(source) {
  if (source.dataset.confirm && !confirm(source.dataset.confirm)) return;
  const values = JSON.parse(source.dataset.values ?? "{}");
  if (source.name) values[source.name] = source.value;
  source.closest("details.menu")?.removeAttribute("open");
  act(source, source.dataset.post, values);
}

function showDetail(address) {
  const piece = one("#detail [data-load]");
  piece.replaceChildren();
  one("#detail").showModal();
  load(piece, address);
}

async function valuesOf(form) {
  const values = {};
  for (const [name, value] of new FormData(form)) {
    values[name] = value instanceof File ? await inBase64(value) : value;
  }
  return values;
}

function inBase64(file) {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(reader.result?.split(",")[1] ?? "");
    reader.readAsDataURL(file);
  });
}

function showChosen(form) {
  for (const part of all("[data-when]", form)) {
    const [name, value] = part.dataset.when.split("=");
    part.hidden = new FormData(form).get(name) !== value;
  }
}

const clicks = {
  "button[data-post]": post,
  "[data-cancel]": (button) => send(button.dataset.cancel, {}),
  "[data-show]": (button) => one(`#${button.dataset.show}`).showModal(),
  "[data-close]": (button) => button.closest("dialog").close(),
  "[data-open]": (source) => showDetail(source.dataset.open),
  "[data-reload]": (button) => load(button.closest("[data-load]"), button.dataset.reload),
  "[data-explain] a[data-subject]": (link) =>
    showDetail(withQuery(link.closest("[data-explain]").dataset.explain, { at: link.dataset.subject })),
  "[data-find]": (button) => {
    const found = all(`[data-key="${CSS.escape(button.dataset.find)}"]`);
    reveal(found.find((field) => !one("[name]", field)?.value) ?? found[0]);
  },
};

document.addEventListener("click", (event) => {
  for (const menu of all("details.menu[open]")) menu.open = menu.contains(event.target);
  for (const [selector, handle] of Object.entries(clicks)) {
    if (closest(event, selector)) {
      event.preventDefault();
      return handle(closest(event, selector));
    }
  }
  // The next page must show what was typed on this one.
  const link = closest(event, 'a[href^="/"]:not([download], [target])');
  if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    if (link.hash && link.href.split("#")[0] === location.href.split("#")[0]) reveal(withName(link.hash.slice(1), document));
    else whenSaved(() => leave(link.href));
  }
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("select[data-post]")) post(target);
  if (target.matches("[data-go]")) whenSaved(() => leave(target.value));
  if (target.matches("[type=radio]")) showChosen(target.form);
  if (target.matches("[type=file][name]")) one("output", target.closest(".field")).value = target.files[0]?.name ?? "";
});

document.addEventListener("input", ({ target }) => {
  if (!target.matches("[data-filter]")) return;
  const wanted = target.value.trim().toLowerCase();
  for (const row of one(`#${target.dataset.filter}`).children) row.hidden = !row.textContent.toLowerCase().includes(wanted);
});

document.addEventListener("submit", async (event) => {
  event.preventDefault();
  const form = event.target, address = form.getAttribute("action");
  await uploadsDone();
  const values = await valuesOf(form);
  if (form.matches("[data-opens]")) showDetail(withQuery(address, values));
  else if (form.matches("[data-reloads]")) load(form.closest("[data-load]"), withQuery(address, values));
  else act(form, address, values);
});

document.addEventListener("toggle", ({ target }) => target.open && loadWithin(target, true), true);
document.addEventListener("keydown", ({ key }) => key === "Escape" && all("details.menu").forEach((menu) => (menu.open = false)));

const address = new URL(location);
if (address.searchParams.has("token")) {
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}
// A page from the browser's memory would show files as they no longer are.
addEventListener("pageshow", (event) => event.persisted && location.reload());
all("form").forEach(showChosen);
for (const job of all("[data-task]")) {
  send(job.dataset.task, null, job).then((answer) => (answer.isLost ? unplacedProblems(job, answer) : whenSaved(leave)));
}
restoreTyping();
loadWithin(document).then(() => {
  restoreTyping();
  if (location.hash) reveal(withName(location.hash.slice(1), document));
});
