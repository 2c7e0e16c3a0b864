// Sorts and filters tables: the rows that are written out or, of a large result, all in its data.
const PAGE = 100;
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

// Each kind gives the rows that hold a text, in the order of a column, and can show some of them.
function writtenRows(table) {
  const rows = Array.from(table.tBodies[0].rows);
  function compare(left, right, way) {
    const [one, other] = [left.dataset.order, right.dataset.order];
    if (one && other) return way * (one - other);
    return !one - !other || way * collator.compare(left.textContent, right.textContent);
  }
  return {
    page: rows.length,
    async find(text, column, way) {
      const found = rows.filter((row) => Array.from(row.cells).some((cell) => cell.textContent.toLowerCase().includes(text)));
      return column < 0 ? found : found.sort((a, b) => compare(a.cells[column], b.cells[column], way));
    },
    rowOf: async (row) => row,
  };
}

function packedRows(headings) {
  const sources = headings.map((heading) => heading.dataset.column);
  const columnOf = (source) => (source === "main" ? pageData.main.column : source);

  async function matching(text) {
    const keep = new Uint8Array(pageData.size).fill(!text);
    for (const name of text ? [...sources.map(columnOf), "layer 0"].filter((name) => pageData.columns[name]) : []) {
      const fits = pageData.columns[name].texts.map((known) => known.toLowerCase().includes(text));
      if (fits.includes(true)) (await allCodes(name)).forEach((code, at) => (keep[at] |= fits[code]));
    }
    if (!pageData.columns.id && /^r\d/.test(text)) {
      eachRun((first, end, row, column) => {
        for (let at = first; at < end; at++) keep[at] |= cellId(row, column + at - first).startsWith(text);
      });
    }
    return Uint32Array.from(keep.keys()).filter((at) => keep[at]);
  }

  // A column's texts are in rising order, so counting its codes sorts it. Gaps come last.
  async function sorted(subjects, name, way) {
    if (!pageData.columns[name]) return way > 0 ? subjects : subjects.reverse();
    const [codes, texts] = [await allCodes(name), pageData.columns[name].texts];
    const ranks = texts.map((text, code) => (!text ? texts.length : way > 0 ? code : texts.length - 1 - code));
    const [starts, order] = [new Uint32Array(texts.length + 2), new Uint32Array(subjects.length)];
    for (const at of subjects) starts[ranks[codes[at]] + 1]++;
    for (let rank = 1; rank < starts.length; rank++) starts[rank] += starts[rank - 1];
    for (const at of subjects) order[starts[ranks[codes[at]]]++] = at;
    return order;
  }

  async function fill(cell, source, subject) {
    if (source === "id") return void (add(cell, "a", await idOf(subject)).dataset.subject = subject);
    if (source === "doubt") return addMark(cell, subject);
    if (source !== "main") return void (cell.textContent = (await textAt(source, subject)) || "—");
    const [chip, shade] = [add(cell, "span", await resultOf(subject)), pageData.layers[0].shades[await codeAt("layer 0", subject)]];
    chip.className = "chip";
    chip.style.cssText = `--fill:${shade.fill};--ink:${shade.ink}`;
  }

  return {
    page: PAGE,
    find: async (text, column, way) => sorted(await matching(text), column < 0 ? "layer 0" : columnOf(sources[column]), way),
    async rowOf(subject) {
      const row = document.createElement("tr");
      for (const [at, source] of sources.entries()) {
        const cell = row.insertCell();
        cell.className = headings[at].className;
        await fill(cell, source, subject);
      }
      return row;
    },
  };
}

function startTable(table) {
  const headings = each("th", table);
  const rows = headings[0].dataset.column && canInflate ? packedRows(headings) : writtenRows(table);
  const state = { column: -1, way: 1, first: 0, found: null, turn: 0 };
  const tools = table.parentNode.parentNode.insertBefore(document.createElement("div"), table.parentNode);
  tools.className = "tools";
  const filter = Object.assign(add(tools, "input"), { type: "search", placeholder: words.filter, title: words.filter });
  const count = add(tools, "span");

  async function show(first, afresh) {
    const turn = ++state.turn;
    if (afresh) state.found = null;
    const found = state.found || (await rows.find(filter.value.trim().toLowerCase(), state.column, state.way));
    first = first < 0 || first >= found.length ? state.first * !afresh : first;
    const shown = await Promise.all(Array.from(found.slice(first, first + rows.page), rows.rowOf));
    if (turn !== state.turn) return;
    Object.assign(state, { first, found });
    table.tBodies[0].replaceChildren(...shown);
    const [from, to, total] = [first + Boolean(shown.length), first + shown.length, found.length].map((n) => n.toLocaleString("en"));
    count.textContent = say(words.rows, { from, to, total });
    // On paper too, a table must say that it leaves rows out.
    tools.classList.toggle("partial", Boolean(filter.value.trim()) || shown.length < found.length);
  }

  filter.addEventListener("input", () => show(0, true));
  for (const [word, way] of rows.page === PAGE && headings[0].dataset.column ? [[words.before, -1], [words.after, 1]] : []) {
    add(tools, "button", word).addEventListener("click", () => show(state.first + way * PAGE, false));
  }
  headings.forEach((heading, column) => {
    function sort() {
      Object.assign(state, { way: state.column === column ? -state.way : 1, column });
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", state.way > 0 ? "ascending" : "descending");
      show(0, true);
    }
    heading.tabIndex = 0;
    heading.addEventListener("click", sort);
    heading.addEventListener("keydown", (event) => event.key === "Enter" && sort());
  });
}

each("table.sortable").forEach(startTable);
