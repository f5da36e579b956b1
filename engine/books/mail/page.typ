// A bill or letter on US Letter. `Piece` in pieces.py describes the data.

#let (ink, accent, tint, grey) = (rgb("1c2330"), rgb("17456e"), rgb("e9f0f7"), rgb("566070"))
#let alarm = rgb("9c1c1c")
#let (side, above, below) = (0.75in, 0.75in, 0.7in)
#let hairline = 0.5pt + grey

#set text(font: ("FiraGO", "Libertinus Serif"), size: 9pt, fill: ink, ligatures: false)
#set text(number-width: "tabular")
#set par(leading: 0.55em, spacing: 1.1em)
// A long id has no space at which to break.
#show regex("\S{28,}"): it => it.text.clusters().map(box).join()

#let lines(texts) = texts.map(text).join(linebreak())
#let caption(words) = text(7.5pt, fill: grey, words)
#let heading-of(words) = block(
  width: 100%, stroke: (bottom: 1pt + accent), inset: (bottom: 4pt), below: 6pt, sticky: true,
  text(10pt, weight: "bold", fill: accent, words),
)

// Measured from the corner of the sheet.
#let at(x, y, body) = place(top + left, dx: x - side, dy: y - above, body)

// Shrunk, if need be, and never cut.
#let fitted(width, height, body) = context {
  let size = measure(body)
  let ratio = calc.min(1, width / calc.max(size.width, 1pt), height / calc.max(size.height, 1pt))
  if ratio == 1 { body } else { scale(ratio * 100%, reflow: true, box(width: size.width, body)) }
}

#let named(name, value) = block(below: 7pt, caption(name) + linebreak() + value)

#let deadlines(demand) = for each in demand.deadlines {
  block(spacing: 0.75em, text(fill: if each.urgent { alarm } else { ink }, each.text))
}

#let glance(demand) = block(width: 100%, stroke: 1pt + accent, radius: 3pt, clip: true, {
  set align(center)
  block(width: 100%, fill: accent, inset: 9pt, spacing: 0pt, {
    set text(fill: white)
    block(below: 7pt, demand.label)
    fitted(1.95in, 1in, text(22pt, weight: "bold", demand.amount))
  })
  block(width: 100%, fill: tint, inset: 8pt, spacing: 0pt, {
    set text(if demand.deadlines.len() > 1 { 9.5pt } else { 10.5pt }, weight: "bold")
    if demand.deadlines == () [No payment is due] else { deadlines(demand) }
  })
})

// The window of a #10 envelope is 4 1/2 by 1 1/8 inches, 7/8 from the left and 1/2 from the bottom.
// As a sheet folded in three slides about, it can show anything left of 5 3/8 inches and from 2 to
// 3 2/3 inches down. Only the address is there, in the part that it always shows.
#let letterhead(piece) = block(width: 100%, height: 3.75in - above, below: 0pt, {
  at(side, 0.55in, fitted(4.4in, 0.4in, text(19pt, weight: "bold", fill: accent, piece.utility)))
  at(side, 0.92in, fitted(4.4in, 0.55in, text(8.5pt, fill: grey, lines(piece.remit_to))))
  at(5.5in, 0.55in, block(width: 2.25in, {
    named("Account", fitted(2.25in, 0.2in, text(10pt, weight: "bold", piece.account)))
    named("Date", piece.dated)
  }))
  if piece.demand != none {
    at(5.5in, 1.4in, fitted(2.25in, 2.2in, block(width: 2.25in, glance(piece.demand))))
  }
  if piece.copy_of != none {
    let whose = if piece.recipient == "third_party" [COPY of a notice to] else [Concerning]
    at(side, 1.55in, fitted(4.4in, 0.3in, box(fill: tint, inset: 5pt)[*#whose* #piece.copy_of]))
  }
  at(1in, 2.3in, fitted(3.3in, 0.82in, text(10.5pt, lines(piece.address))))
})

#let sums = ("subtotal", "new_charges", "total")

#let amounts(rows) = grid(
  columns: (1fr, auto), inset: (x: 4pt, y: 3.4pt),
  fill: (_, y) => if rows.at(y).role == "total" { tint },
  stroke: (_, y) => if rows.at(y).role in sums { (top: hairline) },
  ..rows.map(row => {
    let style = if row.role in sums { strong } else { it => it }
    let label = if row.indented { pad(left: 10pt, row.text) } else { row.text }
    if row.amount == none {
      grid.cell(colspan: 2, breakable: false, text(8pt, fill: grey, label))
    } else {
      (grid.cell(breakable: false, style(label)), align(right, style(row.amount)))
    }
  }).flatten(),
)

#let paragraph(each) = if each.is_table { amounts(each.lines) } else {
  par(lines(each.lines.map(line => line.text)))
}

#let chart(bars, width) = block(width: width, height: 1.62in, {
  let (step, floor, tallest) = (width / bars.len(), 1.2in, 0.88in)
  for (n, bar) in bars.enumerate() {
    let (x, height) = (n * step, bar.height * tallest)
    let colour = if n == bars.len() - 1 { accent } else { accent.lighten(55%) }
    let under(y, words) = place(dx: x - step, dy: y, box(width: 3 * step, align(center, words)))
    if bar.figure != none {
      place(dx: x + 1.5pt, dy: floor - height, rect(
        width: step - 3pt, height: height,
        fill: if bar.estimated { white } else { colour }, stroke: 0.7pt + colour,
      ))
      place(dx: x + step / 2 - 2pt, dy: floor - height - 3pt, rotate(
        -90deg, origin: top + left, box(width: 1in, text(6.5pt, bar.figure)),
      ))
    }
    under(floor + 4pt, text(5.5pt, bar.month))
    if n == 0 or (n > 1 and bar.year != bars.at(n - 1).year) {
      under(floor + 11pt, text(6pt, fill: grey, str(bar.year)))
    }
  }
  place(dy: floor, line(length: width, stroke: hairline))
  if bars.any(bar => bar.estimated) { place(bottom, caption[A hollow bar is an estimate.]) }
})

#let bill(piece) = {
  let tables = piece.body.enumerate().filter(((_, each)) => each.is_table).map(array.first)
  let (first, last) = (tables.at(0, default: 0), tables.at(-1, default: piece.body.len() - 1) + 1)
  grid(
    columns: (1fr, 2.5in), column-gutter: 0.25in,
    {
      heading-of(piece.subject)
      piece.body.slice(first, last).map(paragraph).join()
      text(8.5pt, piece.body.slice(last).map(paragraph).join())
    },
    {
      heading-of[Your service]
      if piece.service_address != () { par(strong(lines(piece.service_address))) }
      piece.body.slice(0, first).map(paragraph).join()
      if piece.chart != () {
        block(above: 14pt, breakable: false, {
          heading-of[Your usage over 13 months, #piece.unit]
          chart(piece.chart, 2.5in)
        })
      }
    },
  )
}

#let letter(piece) = {
  set text(10.5pt)
  set par(leading: 0.65em, spacing: 1.3em)
  block(below: 12pt, text(14pt, weight: "bold", fill: accent, piece.subject))
  if piece.service_address != () {
    block(below: 14pt, text(9pt, fill: grey)[Service at #piece.service_address.join(", ")])
  }
  block(width: 6.2in, piece.body.map(paragraph).join())
}

#let stub(piece) = block(width: 100%, height: 1.95in, {
  place(dx: -side, line(length: 8.5in, stroke: (paint: grey, thickness: 0.6pt, dash: "dashed")))
  place(top + center, dy: 5pt, caption[Please detach this part and return it with your payment.])
  place(dy: 0.33in, fitted(3.2in, 0.3in, text(12pt, weight: "bold", fill: accent, piece.utility)))
  place(dy: 0.62in, fitted(3.2in, 0.6in, lines(piece.address)))
  place(bottom, fitted(3.2in, 0.6in, {
    caption[Make checks payable to #piece.utility#if piece.remit_to != () [, and mail to:] else [.]]
    for each in piece.remit_to { linebreak() + each }
  }))
  place(top + right, dy: 0.3in, fitted(3.6in, 1.65in, {
    grid(
      columns: (1.2in, 2.35in), inset: 5pt, stroke: hairline,
      align: (left + horizon, right + horizon),
      fill: (x, _) => if x == 0 { tint },
      [Account], fitted(2.2in, 0.2in, piece.account),
      strong(piece.demand.label), strong(piece.demand.amount),
      [When], deadlines(piece.demand),
      [Amount enclosed], align(left, box(height: 13pt, align(horizon)[\$])),
    )
  }))
})

#let mail(piece) = {
  set document(title: piece.subject + ", " + piece.dated, author: piece.utility, date: none)
  set page(
    "us-letter", margin: (x: side, top: above, bottom: below),
    header: context if here().page() > 1 {
      caption[#piece.utility, account #piece.account: #piece.subject of #piece.dated, continued]
    },
    footer: context {
      let (this, last) = (here().page(), counter(page).final().first())
      if last > 1 { align(right, caption[Page #this of #last]) }
    },
  )
  if piece.stub {
    place(bottom, float: true, clearance: 12pt, {
      context if counter(page).final().first() > 1 {
        place(top + right, dy: -1pt, move(dy: -7pt, caption[Continued on the next page]))
      }
      stub(piece)
    })
  }
  letterhead(piece)
  if piece.code == "bill" { bill(piece) } else { letter(piece) }
}

#if "specimen" in sys.inputs { sys.inputs.specimen } else { mail(json(bytes(sys.inputs.piece))) }
