// Pans and zooms the map, and switches its layers. A grid's cells are drawn pixel by pixel.
const MOST_ZOOM = 400;
const TEXTURES = {
  rising: (x, y) => (x + y) % 8 === 0,
  falling: (x, y) => x % 8 === y % 8,
  crossed: (x, y) => (x + y) % 8 === 0 || x % 8 === y % 8,
  dotted: (x, y) => x % 4 === 2 && x % 8 === y % 8,
  level: (x, y) => y % 8 === 4,
  upright: (x) => x % 8 === 4,
};

function startMap(map) {
  const { width, height } = map.viewBox.baseVal;
  const view = { x: 0, y: 0, zoom: 1, layer: 0, classes: null };
  const canvas = one("#stage canvas");
  const [across, down] = pageData.grid ? pageData.grid.size : [0, 0];
  const subjects = new Int32Array(across * down).fill(-1);
  let waiting = false;

  function cellOf(pixel, axis) {
    const [start, size] = [pageData.grid.place[axis], pageData.grid.place[2 + axis]];
    return Math.floor(((pixel - (axis ? view.y : view.x)) / view.zoom - start) / size);
  }

  function subjectAt(column, row) {
    return column >= 0 && column < across && row >= 0 && row < down ? subjects[row * across + column] : -1;
  }

  function drawCells() {
    const context = canvas.getContext("2d");
    const image = context.createImageData(canvas.width, canvas.height);
    const pixels = new Uint32Array(image.data.buffer);
    const fine = canvas.width / width;
    const tiles = pageData.layers[view.layer].shades.map((shade) => {
      const channels = [1, 3, 5].map((at) => parseInt(shade.fill.slice(at, at + 2), 16));
      const packed = (dim) => channels.reduce((sum, value, at) => sum | ((value * dim) << (8 * at)), 255 << 24);
      const marks = TEXTURES[shade.texture] || (() => false);
      return Int32Array.from({ length: 64 }, (_, at) => packed(marks(at % 8, at >> 3) ? 0.76 : 1));
    });
    const columns = Int32Array.from({ length: canvas.width }, (_, x) => cellOf((x + 0.5) / fine, 0));
    for (let y = 0, at = 0; y < canvas.height; y++) {
      const row = cellOf((y + 0.5) / fine, 1);
      for (let x = 0; x < canvas.width; x++, at++) {
        const subject = subjectAt(columns[x], row);
        if (subject >= 0) pixels[at] = tiles[view.classes[subject]][(y % 8) * 8 + (x % 8)];
      }
    }
    context.putImageData(image, 0, 0);
  }

  function drawScale() {
    const most = ((width / 5) * pageData.metres) / view.zoom;
    const power = 10 ** Math.floor(Math.log10(most));
    const metres = [5, 2, 1].find((step) => step * power <= most) * power;
    const length = (metres * view.zoom) / pageData.metres;
    one("#scale path").setAttribute("d", `M0-6V0H${length}V-6`);
    one("#scale rect").setAttribute("width", length + 12);
    one("#scale text").setAttribute("x", length / 2);
    one("#scale text").textContent = metres >= 1000 ? `${metres / 1000} km` : `${+metres.toPrecision(1)} m`;
  }

  function draw() {
    waiting = false;
    one("#world").setAttribute("transform", `translate(${view.x} ${view.y}) scale(${view.zoom})`);
    map.style.setProperty("--zoom", view.zoom);
    one("#degrees").style.display = view.zoom === 1 && !view.x && !view.y ? "" : "none";
    for (const pattern of each("pattern", map)) pattern.setAttribute("patternTransform", `scale(${1 / view.zoom})`);
    drawScale();
    if (pageData.grid && view.classes) drawCells();
  }

  function move(x, y, zoom) {
    // Half of the frame always shows map.
    const within = (value, side) => Math.min(side / 2, Math.max(side / 2 - side * zoom, value));
    Object.assign(view, { x: within(x, width), y: within(y, height), zoom });
    if (!waiting) requestAnimationFrame(draw);
    waiting = true;
  }

  function zoomAt(point, factor) {
    const zoom = Math.min(MOST_ZOOM, Math.max(1, view.zoom * factor));
    const grown = zoom / view.zoom;
    move(point.x - (point.x - view.x) * grown, point.y - (point.y - view.y) * grown, zoom);
  }

  async function showLayer(index) {
    const layer = pageData.layers[index];
    Object.assign(view, { classes: await allCodes(layer.column), layer: index });
    for (const mark of each("[data-subject]", map)) {
      mark.setAttribute("fill", layer.shades[view.classes[mark.dataset.subject]].paint);
    }
    each("#atlas figcaption").forEach((caption, at) => (caption.hidden = at !== index));
    if (pageData.grid) {
      canvas.width = Math.round(map.getBoundingClientRect().width * devicePixelRatio) || width;
      canvas.height = Math.round((canvas.width * height) / width);
      canvas.hidden = false;
      one("#cells").style.display = "none";
    }
    draw();
  }

  const pointOf = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(map.getScreenCTM().inverse());
  let grip = null;
  let dragged = false;
  map.addEventListener("pointerdown", (event) => {
    grip = { from: pointOf(event), x: view.x, y: view.y };
    dragged = false;
  });
  addEventListener("pointermove", (event) => {
    if (!grip) return;
    const [dx, dy] = [pointOf(event).x - grip.from.x, pointOf(event).y - grip.from.y];
    dragged = dragged || Math.hypot(dx, dy) > 4;
    if (dragged) move(grip.x + dx, grip.y + dy, view.zoom);
  });
  for (const ending of ["pointerup", "pointercancel"]) addEventListener(ending, () => (grip = null));
  map.addEventListener("dragstart", (event) => event.preventDefault());
  map.addEventListener("click", (event) => {
    if (dragged) {
      event.preventDefault();
      event.stopPropagation();
    } else if (pageData.grid) {
      const subject = subjectAt(cellOf(pointOf(event).x, 0), cellOf(pointOf(event).y, 1));
      if (subject >= 0) showSubject(subject);
    }
  });
  map.addEventListener("wheel", (event) => {
    // With the whole map in view, scrolling on moves the page.
    if (event.deltaY > 0 && view.zoom === 1) return;
    event.preventDefault();
    zoomAt(pointOf(event), event.deltaY < 0 ? 1.3 : 1 / 1.3);
  });
  const middle = { x: width / 2, y: height / 2 };
  one("#zoom-in").addEventListener("click", () => zoomAt(middle, 2));
  one("#zoom-out").addEventListener("click", () => zoomAt(middle, 1 / 2));
  one("#zoom-whole").addEventListener("click", () => move(0, 0, 1));
  for (const layers of each("#layer")) {
    layers.disabled = !canInflate;
    layers.addEventListener("change", () => showLayer(layers.selectedIndex));
  }
  one(".tools").hidden = false;
  if (pageData.grid && canInflate) {
    eachRun((first, end, row, column) => {
      for (let at = first; at < end; at++) subjects[row * across + column + at - first] = at;
    });
    showLayer(0);
  }
}

each("#map").forEach(startMap);
