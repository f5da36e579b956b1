// The rules that fired, each with its arithmetic, its figures and its clause.

function stepList(story, steps, id) {
  const list = html("ol.steps");
  const show = (every) => {
    const said = new Set();
    const isNew = (value) => {
      const key = JSON.stringify(value);
      return every || (!said.has(key) && said.add(key));
    };
    const groups = every ? steps.map((step) => [step]) : stepsByRule(steps);
    fill(
      list,
      groups.map((group) => stepItem(story, group, { id, isNew, every })),
    );
  };
  show(false);
  const box = html("input", { type: "checkbox", onchange: () => show(box.checked) });
  const toggle = html("label.small", box, " Every step, in firing order");
  return [html("div.beside", html("h3", "How the rules decided"), toggle), list];
}

// In the short view a rule that fired several times is told once, where it last fired.
function stepsByRule(steps) {
  const groups = new Map();
  for (const step of steps.filter((each) => !each.routine && !each.checklist)) {
    const key = `${step.rule} ${step.clause}`;
    const earlier = groups.get(key) ?? [];
    groups.delete(key);
    groups.set(key, [...earlier, step]);
  }
  return [...groups.values()];
}

function stepItem(story, group, { id, isNew, every }) {
  const [step] = group;
  const figures = group.flatMap((each) => each.figures).filter(isNew);
  const own = group.find((each) => each.reading)?.reading;
  const reading = own && isNew(own) && own;
  const isTagged =
    step.basis === "reading"
      ? reading
      : step.basis === "policy" && figures.some(({ basis }) => basis === "policy");
  const others = group.flatMap((each) => each.outcomes).filter((each) => each !== id);
  const worked = ({ conditions, results }) => [
    conditions.length > 0 &&
      isNew(conditions) &&
      html("p.small", `Because: ${conditions.join("; ")}.`),
    results.map((result) => html("p.result", result)),
  ];
  return html(
    `li.${step.basis}`,
    html("p.gist", step.gist),
    group.map(worked),
    figures.map((each) => html("p.figure", figureInWords(each))),
    reading && html("p.figure", basisTag("reading"), " ", capital(reading)),
    every &&
      step.aside &&
      html("p.small", `Our reading, on which this does not rest: ${step.aside}`),
    html(
      "p.small",
      joined(
        [
          !isTagged && basisTag(step.basis),
          citation(step.clause),
          every && html("code", step.rule),
        ],
        " ",
      ),
    ),
    others.map((other) =>
      html("p.small", opener(story.place, { why: other }, capital(story.told.get(other).headline))),
    ),
    step.exceptions.length > 0 &&
      html(
        "details.small",
        html(
          "summary",
          `${counted(step.exceptions.length, "exception")} checked, and not in the way`,
        ),
        html(
          "ul",
          step.exceptions.map((each) => html("li", each)),
        ),
      ),
  );
}

function figureInWords({ name, value, effective, source, basis }) {
  const isIllustrative = source === "illustrative prices";
  const origin = joined([!isIllustrative && source, effective && `from ${day(effective)}`], ", ");
  return [
    isIllustrative ? tag("price", "Illustrative price") : basisTag(basis),
    ` ${capital(name)}: `,
    html("b", value),
    html("span.small", " (", origin, ")"),
  ];
}
