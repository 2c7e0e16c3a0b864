// The engine's results, which the page holds in compressed columns. No rule is evaluated here.
const one = (selector, within = document) => within.querySelector(selector);
const each = (selector, within = document) => Array.from(within.querySelectorAll(selector));
const pageData = JSON.parse(one("#page-data").textContent);
const words = JSON.parse(one("#words").textContent);
const say = (phrase, values) => phrase.replace(/\{(\w+)\}/g, (_, name) => values[name]);
const ARRAYS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array };
const canInflate = "DecompressionStream" in window;

function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function block(name, index) {
  const column = pageData.columns[name];
  if (typeof column.blocks[index] === "string") {
    const bytes = Uint8Array.from(atob(column.blocks[index]), (letter) => letter.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    column.blocks[index] = new Response(stream).arrayBuffer().then((buffer) => new ARRAYS[column.bytes](buffer));
  }
  return column.blocks[index];
}

async function codeAt(name, subject) {
  return (await block(name, Math.floor(subject / pageData.block)))[subject % pageData.block];
}

async function textAt(name, subject) {
  return pageData.columns[name] ? pageData.columns[name].texts[await codeAt(name, subject)] : "";
}

async function addMark(parent, subject) {
  const text = await textAt("doubt", subject);
  if (text) add(parent, "mark", text);
}

async function allCodes(name) {
  const codes = new ARRAYS[pageData.columns[name].bytes](pageData.size);
  for (let at = 0; at < pageData.size; at += pageData.block) codes.set(await block(name, at / pageData.block), at);
  return codes;
}

// A grid's cells come in runs along its rows. Three numbers make one: its first cell, row and column.
function eachRun(visit) {
  const runs = pageData.grid.runs;
  for (let at = 0; at < runs.length; at += 3) {
    visit(runs[at], at + 3 < runs.length ? runs[at + 3] : pageData.size, runs[at + 1], runs[at + 2]);
  }
}

const cellId = (row, column) => `r${row + 1}c${column + 1}`;

async function idOf(subject) {
  if (pageData.columns.id) return textAt("id", subject);
  let id;
  eachRun((first, end, row, column) => {
    if (first <= subject && subject < end) id = cellId(row, column + subject - first);
  });
  return id;
}

async function resultOf(subject) {
  const text = await textAt(pageData.main.column, subject);
  return text ? text + pageData.main.unit : words.undecided;
}
