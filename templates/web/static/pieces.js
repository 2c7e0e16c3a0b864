// Loads the pieces of a page, and renews them without disturbing what is being typed.

import { all, one, parsed, placeNear, send } from "./requests.js";

const latest = new WeakMap();

export const isUnsaved = (control) => control.value !== control.dataset.saved;

export async function load(piece, address = piece.dataset.load) {
  const request = {};
  latest.set(piece, request);
  piece.dataset.load = address;
  piece.setAttribute("aria-busy", "true");
  const isWanted = () => latest.get(piece) === request && piece.isConnected;
  const answer = await send(address, null, piece, isWanted);
  if (!isWanted()) return;
  renew(piece, parsed(answer.html));
  piece.removeAttribute("aria-busy");
  for (const link of all("a[data-subject]", piece)) link.href = "#";
  for (const wide of all(".wide", piece)) if (wide.scrollWidth > wide.clientWidth) wide.tabIndex = 0;
  for (const problem of all(".problem", piece)) pointToMends(problem);
  await loadWithin(piece);
}

// What is folded away waits until it is opened, and a piece inside another waits for that.
export function loadWithin(within, onlyNew = false) {
  const outer = within.closest?.("[data-load]") ?? null;
  const pieces = all("[data-load]:not([data-static])", within).filter((piece) => piece.parentElement.closest("[data-load]") === outer);
  for (const piece of pieces) if (piece.closest("details:not([open])")) latest.delete(piece);
  const due = pieces.filter((piece) => !piece.closest("details:not([open])") && !(onlyNew && latest.has(piece)));
  return Promise.all(due.map((piece) => load(piece)));
}

export async function refresh() {
  const pieces = loadWithin(document), version = document.body.dataset.version;
  const page = new DOMParser().parseFromString((await send(location.href)).html, "text/html");
  // Another version is another's change, which the next save must not seem to have seen.
  if (page.body.dataset.version === version && version === document.body.dataset.version) {
    for (const part of all("[data-fresh]")) if (page.getElementById(part.id)) renew(part, page.getElementById(part.id));
  }
  await pieces;
}

const keyOf = (node) => [node.nodeName, node.getAttribute?.("id"), node.getAttribute?.("name")].join();

// Gives `old` the children of `fresh`. Those that it has already stay, with their focus.
function renew(old, fresh) {
  const left = [...old.childNodes].filter((node) => !node.matches?.(".placed, .progress"));
  let at = 0;
  for (const node of [...fresh.childNodes]) {
    const found = left.findIndex((own, index) => index >= at && keyOf(own) === keyOf(node) && (index === at || node.nodeType === Node.ELEMENT_NODE));
    if (found < 0) old.insertBefore(node, left[at] ?? null);
    else {
      left.slice(at, found).forEach((own) => own.remove());
      update(left[found], node);
      at = found + 1;
    }
  }
  left.slice(at).forEach((own) => own.remove());
}

function update(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) return void (old.nodeValue = fresh.nodeValue);
  if (old.matches("svg")) return old.replaceWith(fresh);
  if (old.dataset.load && old.dataset.load === fresh.dataset.load) return;
  if (old.matches("[data-problems]") && fresh.matches("[data-problems]")) return;
  const isControl = old.matches("input, select, textarea");
  const isKept = old.matches("[data-saved]") ? isUnsaved(old) : old.matches("input:not([type=hidden])");
  const value = isKept ? old.value : fresh.value;
  const own = old.matches("[data-fresh] *") ? ["open", "hidden", "aria-invalid"] : ["open", "aria-invalid"];
  for (const { name } of [...old.attributes]) if (!fresh.hasAttribute(name) && !own.includes(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  renew(old, fresh);
  if (isControl && old.value !== value) old.value = value;
}

// The control of this name, or else the nearest thing around it that the page has.
export function withName(name, within) {
  for (const keys = name.split("/"); keys.length && keys[0]; keys.pop()) {
    const own = CSS.escape(keys.join("/"));
    const found = one(`[name="${own}"]:not([type=hidden])`, within) ?? one(`[data-place="${own}"]`, within);
    if (found) return found;
  }
  return null;
}

export function reveal(element) {
  if (!element) return;
  for (let around = element; (around = around.parentElement?.closest("details")); ) around.open = true;
  element.scrollIntoView({ block: "center" });
  (element.matches("[name]") ? element : one("[name], button", element))?.focus({ preventScroll: true });
}

// Each problem goes beside its control. `source` takes those that name none.
export function showProblems(source, answer) {
  for (const problem of [...parsed(answer.html).children]) {
    const named = withName(problem.dataset.control ?? "", source.closest("form") ?? document);
    const control = source.matches("[data-saved]") && !named?.matches("[name]") ? source : (named ?? source);
    const place = control.closest(".field:not(.printed td *)") ?? placeNear(control);
    problem.classList.add("placed");
    if (control.matches("[name]")) control.setAttribute("aria-invalid", "true");
    place.append(problem);
    pointToMends(problem);
    problem.scrollIntoView({ block: "nearest" });
  }
}

export function clearProblems() {
  for (const problem of all(".placed")) problem.remove();
  for (const control of all("[aria-invalid]")) control.removeAttribute("aria-invalid");
}

function pointToMends(problem) {
  const card = problem.closest(".card");
  for (const key of (card && problem.dataset.mends?.split(" ")) || []) {
    for (const control of key ? all(`[name$="/${key}"], [data-option="${key}"]`, card) : []) {
      control.classList.add("mends");
      control.closest("details")?.setAttribute("open", "");
    }
  }
}
