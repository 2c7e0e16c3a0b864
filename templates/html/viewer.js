// Shows one subject's steps beside the page: as they are written out, or from their wordings.
const viewer = one("#viewer");
const BLANK = /\uFDD0(\d+)\uFDD1/g;
let latest = 0;

async function filled(text, subject) {
  const blanks = Array.from(text.matchAll(BLANK), (found) => found[1]);
  const numbers = await Promise.all(blanks.map((blank) => textAt(`blank ${blank}`, subject)));
  return text.replace(BLANK, () => numbers.shift());
}

async function addStep(table, name, subject, depth, explained) {
  const step = pageData.steps[name];
  const wording = step.wordings[await codeAt(step.column, subject)];
  if (!depth && explained.size && (explained.has(name) || wording.missing)) return;
  const row = table.insertRow();
  row.style.setProperty("--depth", depth);
  if (explained.has(name) && wording.beneath.length) {
    for (const text of [await filled(wording.brief, subject), "", words.above]) add(row, "td", text);
    return;
  }
  explained.add(name).add(wording.absorbed);
  // lrc escaped the wording, and what fills its blanks, when it wrote the page.
  row.innerHTML = await filled(wording.cells, subject);
  for (const inner of wording.beneath) await addStep(table, inner, subject, depth + 1, explained);
}

async function stepsOf(subject) {
  const content = document.createElement("div");
  const [id, name] = [await idOf(subject), await textAt("name", subject)];
  const value = pageData.steps ? (await textAt("lacking", subject)) || (await resultOf(subject)) : await textAt("layer 0", subject);
  const heading = add(content, "h3", say(words.labelled, { label: name && name !== id ? `${name} (${id})` : id, value }));
  await addMark(heading, subject);
  if (!pageData.steps) return add(content, "p", words.elsewhere).parentNode;
  const [table, explained] = [add(content, "table"), new Set()];
  table.className = "steps";
  for (const root of pageData.roots) await addStep(table, root, subject, 0, explained);
  const firm = add(content, "div");
  firm.className = "firm";
  add(firm, "h4", words.firm);
  for (const [depth, text] of pageData.firmness[subject] || [[0, words.on_demand]]) {
    add(firm, "p", text).style.setProperty("--depth", depth);
  }
  return content;
}

function copyOf(written) {
  const content = document.createElement("div");
  for (const child of written.children) {
    if (child.tagName === "SUMMARY") add(content, "h3").append(...child.cloneNode(true).childNodes);
    else content.appendChild(child.cloneNode(true));
  }
  return content;
}

async function showSubject(subject) {
  const [written, turn] = [document.getElementById(`s${subject}`), ++latest];
  if (written && written.tagName === "TR") return void (location.hash = written.id);
  if (!written && !(canInflate && (pageData.steps || pageData.grid))) return;
  const content = written ? copyOf(written) : await stepsOf(subject);
  if (turn !== latest) return;
  if (one("mark", content)) {
    const warning = Object.assign(document.createElement("p"), { className: "doubted" });
    add(warning, "a", words.doubted).href = "#findings";
    warning.firstChild.addEventListener("click", () => (viewer.hidden = true));
    content.firstChild.after(warning);
  }
  viewer.lastChild.replaceWith(content);
  viewer.hidden = false;
  viewer.scrollTop = 0;
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("[data-subject]");
  if (!link) return;
  event.preventDefault();
  showSubject(Number(link.dataset.subject));
});
one("#close").addEventListener("click", () => (viewer.hidden = true));
addEventListener("keydown", (event) => event.key === "Escape" && (viewer.hidden = true));
addEventListener("beforeprint", () => each("details").forEach((details) => (details.open = true)));
