// Saves what is typed, one request at a time. Nothing else happens while something is unsaved.

import { all, leave, one, parsed, placeNear, send } from "./requests.js";
import { clearProblems, isUnsaved, refresh, reveal, showProblems } from "./pieces.js";

const AFTER_TYPING = 450, SHOWN_FOR = 2000;
const storeKey = `typed ${location.pathname}`;
let queue = Promise.resolve(), typing, shown;
// What a reload found unsaved. The user decides on it, as the file may have changed.
let restored = new Set();

const isSaving = (control) => control.matches("[data-save] [data-saved]:not(form *)");
const unsaved = () => all("[data-saved]").filter((control) => isSaving(control) && isUnsaved(control));
const valuesOf = (controls) => Object.fromEntries(controls.map((control) => [control.name, control.value]));

function inTurn(work) {
  document.body.dataset.waiting = Number(document.body.dataset.waiting ?? 0) + 1;
  return (queue = queue.then(work).catch(console.error).finally(() => (document.body.dataset.waiting -= 1)));
}

function remember() {
  const kept = JSON.parse(sessionStorage.getItem(storeKey) ?? "{}");
  for (const control of all("[data-saved]")) delete kept[control.name];
  sessionStorage.setItem(storeKey, JSON.stringify({ ...kept, ...valuesOf(unsaved()) }));
  if (!unsaved().length) one("#unsaved").hidden = true;
}

export function restoreTyping() {
  const kept = JSON.parse(sessionStorage.getItem(storeKey) ?? "{}");
  for (const control of all("[data-saved]").filter(isSaving)) {
    if (!Object.hasOwn(kept, control.name) || kept[control.name] === control.value) continue;
    control.value = kept[control.name];
    control.classList.add("mends");
    restored.add(control);
    one("#unsaved").hidden = false;
  }
}

function noteSaved(answer) {
  document.body.dataset.version = answer.headers.get("x-version");
  one("#saved").textContent = one("#saved").dataset.text;
  clearTimeout(shown);
  shown = setTimeout(() => (one("#saved").textContent = ""), SHOWN_FOR);
  refresh();
}

async function saveTogether(controls) {
  const values = valuesOf(controls);
  const answer = await send(controls[0].closest("[data-save]").dataset.save, values);
  if (answer.status !== 204) return answer;
  for (const control of controls) control.dataset.saved = values[control.name];
  noteSaved(answer);
  return null;
}

// Two values may be right only together. But one that is wrong must not hold back the others.
async function failuresOf(controls) {
  const failure = await saveTogether(controls);
  if (!failure || controls.length === 1) return failure ? [[controls[0], failure]] : [];
  const cards = [...new Set(controls.map((control) => control.closest(".card")))];
  const groups = cards.length > 1 ? cards.map((card) => controls.filter((control) => card.contains(control))) : controls.map((control) => [control]);
  const failures = [];
  for (const group of groups) failures.push(...(await failuresOf(group)));
  return failures;
}

async function save(last, isQuiet = false) {
  const controls = unsaved().filter((control) => !restored.has(control));
  const failures = controls.length ? await failuresOf(controls) : [];
  if (controls.length || last) clearProblems();
  for (const [control, failure] of failures) if (!(isQuiet && control === last)) showProblems(control, failure);
  remember();
}

export function whenSaved(work) {
  clearTimeout(typing);
  return inTurn(async () => {
    await save();
    if (!unsaved().length) return work();
    one("#unsaved").hidden = false;
    reveal(unsaved()[0]);
  });
}

// Sends a form or a button's values, and does what the answer says.
export function act(source, address, values) {
  if (source.matches("[aria-busy]")) return;
  source.setAttribute("aria-busy", "true");
  whenSaved(async () => {
    const place = placeNear(source);
    clearProblems();
    place.replaceChildren();
    const answer = await send(address, values, place), to = answer.headers.get("x-go");
    if (to) leave(to === "." ? null : to);
    else if (answer.status === 204) noteSaved(answer);
    else if (answer.status === 200) place.replaceChildren(parsed(answer.html));
    else {
      showProblems(source, answer);
      if (source.matches("select")) source.value = one("[selected]", source)?.value ?? "";
    }
  }).then(() => source.removeAttribute("aria-busy"));
}

document.addEventListener("input", ({ target }) => {
  if (!isSaving(target)) return;
  restored.delete(target);
  remember();
  clearTimeout(typing);
  // Half a number is no error yet.
  if (target.closest("[data-live]")) typing = setTimeout(() => inTurn(() => save(target, true)), AFTER_TYPING);
});

// A value that was saved and then typed further may end as it began, and then no change is told.
for (const kind of ["change", "focusout"]) {
  document.addEventListener(kind, ({ target }) => {
    if (!target.matches || !isSaving(target) || (kind === "focusout" && !isUnsaved(target))) return;
    clearTimeout(typing);
    inTurn(() => save(target));
  });
}

one("#save-again").addEventListener("click", () => {
  restored = new Set();
  inTurn(() => save());
});

one("#discard").addEventListener("click", () => {
  for (const control of unsaved()) control.value = control.dataset.saved;
  clearProblems();
  remember();
});
