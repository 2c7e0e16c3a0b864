// The look of a PDF report. Everything that these functions are given is a value, never markup.
#let ink = rgb("#1c2229")
#let soft = rgb("#56606d")
#let accent = rgb("#24466f")
#let hairline = 0.4pt + rgb("#cfd4db")
#let wash = rgb("#f3f5f8")
#let red = rgb("#b3160f")

// Chinese text takes its quotes and dashes from the Chinese font, and English text does not.
#let serif = if language == "zh" { ((name: "Libertinus Serif", covers: "latin-in-cjk"), "Noto Serif SC", "Libertinus Serif") } else { ("Libertinus Serif", "Noto Serif SC") }
#let sans = if language == "zh" { ("Noto Sans SC", "Libertinus Serif") } else { ((name: "Libertinus Serif", covers: regex("[‘’“”…·]")), "Noto Sans SC", "Libertinus Serif") }

// The Chinese fonts come in one weight, so a thin outline stands for bold.
#let heavy(body, fill: ink) = context text(font: sans, fill: fill, stroke: 0.022 * text.size + fill, body)
#let aside(body) = text(font: sans, size: 0.84em, fill: soft, body)
#let mono(body, size: 0.8em) = text(font: ("DejaVu Sans Mono", "Noto Sans SC"), size: size, body)
#let svg(source, ..size) = image(bytes(source), format: "svg", ..size)

// Breaks into lines of about equal length, so that no last letter stands alone.
#let balanced(body) = layout(room => {
  let (whole, height) = (measure(body).width, measure(body, width: room.width).height)
  let widths = range(4, 11).map(tenths => room.width * tenths / 10)
  let narrowest = widths.find(width => measure(body, width: width).height <= height)
  if whole <= room.width or narrowest == none { body } else { block(width: narrowest, body) }
})

#let chip(label, fill, on-fill, width: auto) = box(
  fill: rgb(fill), width: width, inset: (x: 4pt), outset: (y: 2.4pt), radius: 1.5pt,
  align(center, text(font: sans, fill: rgb(on-fill), hyphenate: false, label)),
)

#let mark(label) = if label != "" {
  h(2.5pt) + box(stroke: 0.7pt + red, fill: white, inset: (x: 2.5pt), outset: (y: 2pt), radius: 1.5pt, text(size: 8pt, heavy(label, fill: red))) + h(2.5pt)
}
#let warning(body) = block(fill: rgb("#fdf1f0"), stroke: 1.2pt + red, inset: 8pt, width: 100%, text(font: sans, body))

#let styled(style, body) = {
  if style == "strong" { heavy(body) }
  else if style == "alarm" { heavy(body, fill: red) }
  else if style == "caution" { text(fill: rgb("#8a4b00"), body) }
  else if style == "aside" { aside(body) }
  else if style == "marked" { highlight(fill: rgb("#fdf3d1"), extent: 2pt, heavy(body)) }
  else if style == "code" { block(fill: wash, inset: 6pt, width: 100%, par(justify: false, mono(body))) }
  else { body }
}

#let cell(body, note: "", clause: "", code: "", digest: "") = {
  body
  if code != "" { [ ] + text(fill: soft, mono(code, size: 0.76em)) }
  if clause != "" { h(0.5em, weak: true) + box(aside(clause)) }
  if note != "" { linebreak() + aside(note) }
  if digest != "" { if body != "" { linebreak() } + text(fill: soft, font: "DejaVu Sans Mono", size: 6.8pt, digest) }
}

#let items(look, entries) = {
  set par(justify: false)
  if look == "numbers" { enum(spacing: 0.9em, ..entries) }
  else if look == "boxed" { block(fill: wash, stroke: (left: 2pt + accent), inset: 8pt, width: 100%, text(font: sans, size: 0.93em, entries.join(linebreak()))) }
  else if look == "doubts" { warning(entries.first() + text(size: 0.93em, list(spacing: 0.9em, ..entries.slice(1)))) }
  else if look == "small" { text(size: 0.9em, list(..entries)) }
  else { list(..entries) }
}

// Pads the numbers of a column so that their decimal points line up.
#let on-the-point(cells) = {
  let decimals(cell) = if type(cell) == str and cell.match(regex("^-?[0-9,]+(\\.[0-9]+)?$")) != none { cell.trim(regex("-?[0-9,]+"), at: start) }
  let longest = cells.map(decimals).filter(part => part != none).sorted(key: part => part.len()).at(-1, default: "")
  cells.map(cell => if decimals(cell) == none { cell } else { cell + h(measure(longest).width - measure(decimals(cell)).width) })
}

#let subscripted(symbol) = { let (base, ..index) = symbol.split("_"); base + sub(index.join(default: ""), typographic: false) }

// Ruled at the top and the foot, with its header repeated on every page.
#let listing(columns, rows) = {
  set text(font: sans, size: if columns.len() > 9 { 7.6pt } else { 8.2pt }, hyphenate: false)
  set par(justify: false, leading: 0.5em)
  let headed = columns.any(column => column.label != "")
  let heads = columns.map(c => table.cell(fill: wash, align: c.align + bottom, if c.is-symbol { block(c.label.split("/").map(subscripted).join("/")) } else if language == "zh" { balanced(c.label) } else { block(c.label) } + if c.unit != "" { block(above: 0.5em, aside(c.unit)) }))
  let gutter = if columns.len() > 9 { 3pt } else { 4pt }
  block(breakable: rows.len() > 10, layout(room => {
    let cells = columns.enumerate().map(((at, c)) => (if c.align == right { on-the-point } else { all => all })(rows.map(row => row.at(at))))
    // No column is narrower than the longest word of its header. Those with a share divide what is left.
    let widest(parts) = calc.max(..parts.map(part => measure(part).width)) + 2 * gutter + 1pt
    let widths = columns.zip(cells).map(((c, own)) => {
      let least = widest(c.label.split(regex("[ \\p{Han}]")) + c.unit.split(" ").map(aside) + ("00000",))
      let most = room.width * if columns.len() > 4 { 0.21 } else { 0.35 }
      if c.share > 0 and c.align == left { least } else { calc.max(least, calc.min(widest(own + if c.share == 0 { (c.label,) } else { () }), most)) }
    })
    let (spare, shares) = (room.width - widths.sum(), calc.max(1, columns.map(c => c.share).sum()))
    // A table too wide for the page is set smaller, as its columns would else run into each other.
    let fit = calc.min(1, room.width / widths.sum())
    set text(size: calc.max(fit, 0.75) * 1em)
    table(
      columns: widths.zip(columns).map(((width, c)) => if spare < 0pt { width * fit } else { width + spare * c.share / shares }),
      align: columns.map(c => c.align + top), inset: (x: gutter * fit, y: 4pt), stroke: (x, y) => (bottom: hairline),
      if headed { table.header(table.hline(stroke: 0.8pt + ink), ..heads, table.hline(stroke: 0.5pt + ink)) } else { table.hline(stroke: hairline) },
      ..range(rows.len()).map(row => cells.map(own => table.cell(breakable: false, own.at(row)))).flatten(),
      table.hline(stroke: if headed { 0.8pt + ink } else { hairline }),
    )
  }))
}

#let tally(headings, counts) = {
  set text(font: sans, size: 8.6pt)
  set par(justify: false, leading: 0.55em)
  let longest = if counts.any(one => one.mark != "") { 60% } else { 80% }
  table(
    columns: (auto, auto, 1fr), align: (center + horizon, right + horizon, left + horizon), inset: (x: 7pt, y: 5pt),
    stroke: (x, y) => (y: hairline),
    ..headings.map(label => text(fill: soft, label)),
    ..counts.map(one => (
      table.cell(fill: rgb(one.fill), box(inset: (x: 4pt), text(fill: rgb(one.ink), size: 9.5pt, one.label))),
      text(size: 11pt, heavy(one.count)),
      if one.names != none { one.names } else { box(width: longest * one.share, height: 7pt, fill: rgb(one.fill)) + h(5pt) + one.percent } + mark(one.mark),
    )).flatten(),
  )
}

#let drawing(source, keys, note, ..size) = {
  svg(source, ..size)
  v(-0.5em)
  set text(font: sans, size: 7.8pt)
  set par(justify: false)
  keys.map(((label, swatch)) => box(box(baseline: 1.6pt, svg(swatch, height: 8pt)) + h(3pt) + label)).join(h(9pt, weak: true) + sym.zws)
  if note != "" { linebreak() + text(fill: soft, note) }
}

#let picture(title, ..parts) = figure(kind: image, caption: upper(title.first()) + title.slice(title.first().len()), drawing(..parts))

#let pictures(figures) = grid(columns: (1fr, 1fr), column-gutter: 8mm, row-gutter: 5mm, ..figures.map(one => grid.cell(breakable: false, one)))

// Formulas. Each part of a row is an equation of its own, so that a long side can break between them.
#let words(body) = text(font: serif, body)
#let symbol(base, sub) = math.attach(if base.clusters().len() == 1 { math.italic(base) } else { words(base) }, b: if sub != none { words(sub) })
#let sign(body) = h(0.25em) + words(body) + h(0.25em)
#let brackets(body) = math.lr($(#body)$)
#let formula(sides) = block(above: 5pt, inset: (left: 8pt, bottom: 1.5pt), layout(room => {
  set par(leading: 0.75em)
  set text(size: 8.8pt, top-edge: "bounds", bottom-edge: "bounds")
  context sides.enumerate().map(((at, parts)) => {
    let side = (if at > 0 { (sign("="),) } + parts).map(part => box(math.equation(math.display(part)))).join(sym.zws)
    if measure(side).width < room.width { box(side) } else { side }
  }).join(sym.zws)
}))

// On one page, unless it is longer than one.
#let together(body) = context block(above: 1.6em, breakable: measure(body, width: page.width - 44mm).height > page.height - 52mm, body)

#let steps(headings, lines) = {
  set text(font: sans, size: 7.8pt)
  set par(justify: false, leading: 0.5em)
  table(
    columns: if language == "zh" { (1fr, 26mm, 41mm) } else { (1fr, 20mm, 47mm) }, inset: (x: 3pt, y: 3pt), stroke: (x, y) => (bottom: hairline),
    table.header(..headings.map(label => table.cell(fill: wash, text(fill: soft, label)))),
    ..lines.map(((depth, body, clause, source)) => (
      pad(left: calc.min(depth, 9) * 7pt, body), text(size: 7pt, fill: soft, clause), text(size: 7pt, fill: soft, source),
    )).flatten().map(body => table.cell(breakable: false, body)),
  )
}

#let firmness(title, lines) = block(fill: wash, inset: 6pt, width: 100%, above: 6pt, breakable: false, {
  set text(font: sans, size: 7.8pt)
  set par(justify: false, leading: 0.5em, spacing: 0.6em)
  heavy(title)
  for (depth, body) in lines { pad(left: depth * 9pt, body) }
})

#let subhead(body) = block(above: 1.5em, below: 0.7em, sticky: true, text(font: sans, size: 10pt, par(justify: false, body)))

// Where the signature's seal goes. A cover that lacks one gets it at its foot.
#let seal = block(width: 170pt, height: 64pt, align(top + left, context {
  let (spot, width, height) = (here().position(), 170, 64)
  let (x, y) = (spot.x.pt(), page.height.pt() - spot.y.pt())
  [#metadata((page: spot.page, box: (x, y - height, x + width, y))) <seal>]
}))
