// The inverse of generator/render/packing.py. It leaves the shape that Python's shapes.py describes.
const transposed = (columns) => columns[0].map((_, at) => columns.map((column) => column[at]));
const summed = (differences, total = 0) => differences.map((each) => (total += each));

function unpackColumn(family, figure, packed) {
  let last = 0;
  if (packed.linear)
    return packed.linear.map((rest, at) => (last = rest + Math.floor((last * family.pitches[at]) / (family.pitches[at - 1] ?? 1))));
  if (packed.from) {
    const [deviations, tolerances] = family.sides.external.symbols.map((symbol) => family.figures[symbol].values);
    return packed.rest.map((rest, at) => {
      const share = Math.floor(((tolerances[at][packed.from[0]] || 1) * packed.percent) / 100);
      return rest + share - deviations[family.pitches.indexOf(family.rows[at][2])][packed.from[1]];
    });
  }
  if (!packed.steps) return packed;
  last = 100;
  return [...packed.steps.slice(1)].map((step) => {
    if (step === "!") return packed.rest.shift();
    last += step.charCodeAt() - 79;
    return (packed.steps[0] + 1) * Math.round(asPrinted(R40[last % 40] * 10 ** (Math.floor(last / 40) - 3)) * figure.scale);
  });
}

for (const [name, family] of Object.entries(FAMILIES)) {
  const [diameters, lines, ...rest] = family.plan;
  family.name = name;
  family.plan = transposed([summed(diameters), summed(lines).map((line) => family.pitches[line]), ...rest]);
  family.rows = family.bands.flatMap(([over, upTo, pitches]) => pitches.map((pitch) => [over, upTo, pitch]));
  for (const [symbol, figure] of Object.entries(family.figures)) {
    const values = transposed(figure.values.map((packed) => unpackColumn(family, figure, packed)));
    family.figures[symbol] = { edges: [], remarks: [], offset: false, ...figure, values };
  }
}
