// Asks the server, and waits for work that takes a while. The answers are those of lrc/web/visit.py.

export const one = (selector, within = document) => within.querySelector(selector);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];

export function parsed(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

export const lost = () => ({ isLost: true, status: 422, html: one("#offline").innerHTML, headers: new Headers() });

// With `values` it is a POST. Progress is shown at the top of `place`, for as long as `isWanted`.
export async function send(address, values, place, isWanted = () => true) {
  let progress;
  try {
    for (;;) {
      const headers = { "x-script": "1", "x-version": document.body.dataset.version };
      const response = await fetch(address, values ? { method: "POST", headers, body: JSON.stringify(values) } : { headers });
      const html = await response.text();
      if (response.status === 403) return lost();
      if (response.status !== 202 || !isWanted()) return { status: response.status, headers: response.headers, html };
      address = response.headers.get("x-task") ?? address;
      values = null;
      const now = parsed(html).firstElementChild;
      // Its button stays, so that a click on it is not lost.
      if (now && progress) one("label", progress).replaceWith(one("label", now));
      else if (now) place?.prepend((progress = now));
    }
  } catch {
    return lost();
  } finally {
    progress?.remove();
  }
}

// The nearest place for what a control has to say.
export function placeNear(source) {
  for (let around = source; around && !around.matches("main"); around = around.parentElement) {
    const place = one(":scope > [data-problems]", around);
    if (place) return place;
  }
  return one("#notices [data-problems]");
}

export function unplacedProblems(source, answer) {
  placeNear(source).replaceChildren(parsed(answer.html));
}

// Opens an address, or with none this page again. A download leaves the page where it is.
export function leave(address) {
  if (!address?.startsWith("/downloads/")) document.body.setAttribute("aria-busy", "true");
  if (address) location.assign(address);
  else location.reload();
}
