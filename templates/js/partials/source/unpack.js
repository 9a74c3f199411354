// The inverse of generator/render/packing.py. It leaves the shape that Python's shapes.py describes.
const transposed = (columns) => columns[0].map((_, at) => columns.map((column) => column[at]));
const fromLetters = (letters, known) => [...letters].map((letter) => known[letter.charCodeAt() - 97]);
const numeric = (text) => (isNaN(text) ? text : +text);

function unpackTree(tokens) {
  const token = tokens.shift();
  if (token.endsWith("(")) return [token.slice(0, -1), unpackTree(tokens)];
  return token === "printed" || OPERATIONS[token]?.length === 2 ? [token, unpackTree(tokens), unpackTree(tokens)] : numeric(token);
}

function unpackPiece(text) {
  const [position, valid, expression, rounding] = text.split(",");
  return [position, unpackTree(valid.split(" ")), unpackTree(expression.split(" ")), numeric(rounding)];
}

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
  const [steps, words, ...columns] = family.plan;
  const rest = transposed(columns.map(([known, letters]) => fromLetters(letters, known)));
  let diameter = 0;
  family.name = name;
  family.plan = words.split(" ").flatMap((word, at) => {
    diameter += steps[at];
    return fromLetters(word, family.pitches).map((pitch) => [diameter, pitch, ...rest.shift()]);
  });
  family.formulas = mapValues(family.formulas, (pieces) => pieces.split(";").map(unpackPiece));
  for (const band of family.bands) band[2] = fromLetters(band[2], family.pitches);
  family.rows = family.bands.flatMap(([over, upTo, pitches]) => pitches.map((pitch) => [over, upTo, pitch]));
  for (const figure of Object.values(family.figures)) {
    const values = transposed(figure.values.map((packed) => unpackColumn(family, figure, packed)));
    Object.assign(figure, { edges: [], remarks: [], offset: false, ...figure, values });
  }
}
