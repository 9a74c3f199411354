// Mirrors generator/runtime/family.py.
const SIDES = ["internal", "external"];
const LIMITS = ["major", "pitch", "minor"].flatMap((name) => [`${name}_min_um`, `${name}_max_um`]);

for (const family of Object.values(FAMILIES)) {
  family.classes = new Map();
  for (const side of SIDES) {
    const { positions, pitch_grades, crest_grades } = family.sides[side];
    for (const position of positions)
      for (const grade of pitch_grades)
        for (const crest of crest_grades) {
          const name = grade + position + (crest === grade || crest_grades.length === 1 ? "" : crest + position);
          family.classes.set(name, { name, side, position, grade, crest });
        }
  }
}

const bandOf = (family, diameter) => family.bands.find(([over, upTo]) => over < diameter && diameter <= upTo);
const pitchesOf = (family, diameter) => bandOf(family, diameter)?.[2] ?? [];
const planned = (family, diameter, pitch) => family.plan.find((row) => row[0] === diameter && row[1] === pitch);
const spell = ({ family, diameter }, pitch, starts = 1) =>
  `${family.name}${mm(diameter)}x${starts > 1 ? `${family.lead_mark}${mm(pitch * starts)}P` : ""}${mm(pitch)}`;

function leadHint(size) {
  const forms = pitchesOf(size.family, size.diameter)
    .filter((each) => size.pitch > each && size.pitch % each === 0)
    .map((each) => spell(size, each, size.pitch / each));
  return forms.length ? `${say("maybe_lead", mm(size.pitch), forms.join(" or "))} ` : "";
}

function untabulated(size) {
  const { family, diameter } = size;
  const band = bandOf(family, diameter);
  if (!band) {
    const covered = [family.bands[0][0], family.bands.at(-1)[1], diameter].map(mm);
    return refusal("size_out_of_range", [family.standard, ...covered], say("extrapolate"));
  }
  const values = [family.standard, mm(size.pitch), mm(band[0]), mm(band[1]), list(band[2].map(mm))];
  return refusal("pitch_not_tabulated", values, leadHint(size) + say("extrapolate"));
}

function locate({ family, diameter, pitch, starts }, extrapolate) {
  const band = bandOf(family, diameter) ?? [diameter, diameter];
  const row = family.rows.findIndex((each) => each[0] === band[0] && each[1] === band[1] && each[2] === pitch);
  const lines = { row, pitch: family.pitches.indexOf(pitch) };
  const size = { family, diameter, pitch, starts, band, lines, name: spell({ family, diameter }, pitch, starts) };
  if (row < 0 && !extrapolate) throw untabulated(size);
  return size;
}

function variables(size, position = "", grade = 0) {
  const d = size.diameter / 1000;
  return { d, d_plan: d, P: size.pitch / 1000, over: size.band[0] / 1000, up_to: size.band[1] / 1000, position, grade, size };
}

const lineOf = ({ by, edges }, size) => size.lines[by] ?? edges.findIndex((edge) => edge >= size.diameter) - 1;
const columnOf = ({ columns }, position, grade) =>
  [position + grade, String(grade), position].map((name) => columns.indexOf(name)).find((at) => at >= 0) ?? 0;

function tabulated(symbol, { size, position, grade }) {
  const figure = size.family.figures[symbol];
  const values = figure?.values[lineOf(figure, size)];
  return values && ((values[columnOf(figure, position, grade)] ?? NaN) + figure.offset * size.diameter) / figure.scale;
}

// NaN is a dash; null is a limit that the standard does not set.
function read(symbol, size, remarks, position = "", grade = 0) {
  const figure = size.family.figures[symbol];
  const line = lineOf(figure, size);
  const column = columnOf(figure, position, grade);
  if (line >= 0) {
    for (const [kind, text, lines, marked] of figure.remarks)
      if (lines.includes(line) && [-1, column].includes(marked)) remarks.push([kind, text]);
    return figure.values[line][column] ?? NaN;
  }
  if (figure.by === "band") {
    remarks.push(["no_row", say("no_row", figure.source, symbol)]);
    return null;
  }
  const value = nearest(rounded(symbol, variables(size, position, grade)) * figure.scale);
  if (!isNaN(value)) remarks.push(["formula", symbol]);
  return value - figure.offset * size.diameter;
}

// Gives the limits, or else the symbol that is a dash or the code of another fault.
function compute(size, wanted) {
  const { family, diameter } = size;
  const side = family.sides[wanted.side];
  const values = {};
  const remarks = [];
  for (const symbol of side.symbols) {
    const grade = symbol === side.symbols[2] ? wanted.crest : wanted.grade;
    values[symbol] = read(symbol, size, remarks, wanted.position, grade);
    if (Number.isNaN(values[symbol])) return { dash: symbol, column: columnOf(family.figures[symbol], wanted.position, grade) };
  }
  const percent = family.starts_percent[size.starts - 1] ?? family.starts_percent.at(-1);
  values[side.symbols[1]] = Math.floor((values[side.symbols[1]] * percent + 50) / 100);
  const limits = side.limits.map((terms) =>
    terms?.every((term) => values[term.slice(1)] !== null)
      ? terms.reduce((total, term) => total + (term[0] + 1) * values[term.slice(1)], diameter)
      : null,
  );
  if (limits[4] <= 0) return { fault: "no_core" };
  const rising = [4, 5, 2, 3, 0, 1].map((at) => limits[at]).filter((each) => each !== null);
  if (size.lines.row < 0 && rising.some((each, at) => each <= rising[at - 1])) return { fault: "out_of_order" };
  return { wanted, limits, values, remarks };
}

const validClasses = (size, side) =>
  [...size.family.classes.values()].filter((each) => each.side === side && compute(size, each).limits);
