// Sends dropped or chosen files to the server, each as a stream of its own.

import { all, lost, one, send } from "./requests.js";
import { clearProblems, showProblems } from "./pieces.js";

let pending = Promise.resolve();

export const uploadsDone = () => pending;

async function filesIn(entry) {
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((...ends) => entry.file(...ends))]];
  const reader = entry.createReader(), files = [];
  for (let some; (some = await new Promise((...ends) => reader.readEntries(...ends))).length; ) {
    for (const inner of some) files.push(...(await filesIn(inner)));
  }
  return files;
}

// Not `fetch`, which tells nothing of an upload's progress.
function put(address, file, progress) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("PUT", address);
    request.setRequestHeader("x-script", "1");
    request.upload.onprogress = ({ loaded, total }) => Object.assign(one("progress", progress), { max: total, value: loaded });
    request.onload = () => resolve({ status: request.status, html: request.responseText });
    request.onerror = () => resolve(lost());
    request.onabort = () => resolve(null);
    one("button", progress).onclick = () => request.abort();
    request.send(file);
  });
}

async function upload(zone, files) {
  const batch = one("[type=hidden]", zone), list = one(".added", zone);
  const randomName = () => [...crypto.getRandomValues(new Uint32Array(4))].map((n) => n.toString(36).padStart(7, "0")).join("");
  const address = `/uploads/${(batch.value ||= randomName())}`;
  if (!one("[multiple]", zone)) list.replaceChildren();
  clearProblems();
  const refused = [];
  for (const [name, file] of files) {
    const progress = one("#uploading").content.firstElementChild.cloneNode(true);
    one("span", progress).append(name);
    zone.append(progress);
    let answer = await send(address, { file: name, size: file.size });
    if (answer.status === 204) answer = await put(`${address}?${new URLSearchParams({ file: name })}`, file, progress);
    progress.remove();
    if (!answer) return;
    if (answer.status !== 204) refused.push(answer);
    else if (!all("li", list).some((item) => item.textContent === name)) list.append(Object.assign(document.createElement("li"), { textContent: name }));
  }
  for (const answer of refused) showProblems(zone, answer);
  // A refusal must be read before the page moves on.
  const button = one("[data-rest]", zone);
  if (button) button.hidden = !(refused.length && list.children.length);
  if (button && !refused.length) zone.closest("form").requestSubmit();
}

function take(zone, files) {
  pending = pending.then(async () => upload(zone, await files)).catch(console.error);
}

document.addEventListener("change", ({ target }) => {
  const zone = target.closest("[data-drop]");
  if (!zone || !target.files?.length) return;
  take(zone, [...target.files].map((file) => [file.webkitRelativePath || file.name, file]));
  target.value = "";
});

// A file that is dropped beside the zone goes there too: the browser would leave the page for it.
const zoneFor = ({ target }) => target.closest?.("[data-drop]") ?? one("dialog[open] [data-drop]") ?? one("[data-drop]:not(dialog *)");

for (const kind of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(kind, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    const zone = zoneFor(event);
    for (const own of all("[data-drop]")) own.classList.toggle("over", kind === "dragover" && own === zone);
    if (kind !== "drop" || !zone) return;
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    const found = items.map((item) => (item.webkitGetAsEntry() ? filesIn(item.webkitGetAsEntry()) : [[item.getAsFile().name, item.getAsFile()]]));
    take(zone, Promise.all(found).then((lists) => lists.flat()));
  });
}
