// Mirrors generator/runtime/classes.py.
const cased = (text, side) => (side === "internal" ? text.toUpperCase() : text.toLowerCase());
const isCased = (text, side) => text === cased(text, side);

function assignSides(family, written, hint, text, notes) {
  const parts = written.split("/");
  for (const part of parts)
    if (part[3] && part[3].toLowerCase() !== part[1].toLowerCase())
      throw refusal("bad_class.mixed", [part, `${part.slice(0, 2)}/${part.slice(2)}`]);
  const exists = (part, side) => family.sides[side].positions.includes(cased(part, side)[1]);
  const [first, second] = parts;
  let sides = SIDES;
  if (second) {
    const straight = exists(first, "internal") && exists(second, "external");
    const swapped = exists(second, "internal") && exists(first, "external");
    if (straight && swapped && isCased(first, "external") && isCased(second, "internal"))
      throw refusal("ambiguous", [`${first.toUpperCase()}/${second.toLowerCase()}`, `${second}/${first}`]);
    if (swapped && !straight) parts.reverse();
  } else {
    const [typed, other] = isCased(written[1], "internal") ? SIDES : [...SIDES].reverse();
    const side = (typed === "internal" || isCased(text, "external")) && exists(written, other) && !exists(written, typed) ? other : typed;
    if (hint && hint !== side && !(isCased(text, "internal") && exists(written, hint)))
      throw refusal("ambiguous", [`${written} (${side})`, hint]);
    sides = [hint ?? side];
  }
  const classes = sides.map((side, at) => [side, cased(parts[at], side)]);
  const spelled = classes.map((each) => each[1]).join("/");
  if (spelled !== written) notes.push(say("recased", written, spelled));
  return classes;
}

function whyUnknown(family, side, name) {
  const { positions, pitch_grades, crest_grades, symbols } = family.sides[side];
  if (!positions.includes(name[1])) return say("no_position", side, name[1], list(positions));
  if (!pitch_grades.includes(+name[0])) return say("no_grade", symbols[1], name[0], list(pitch_grades));
  return crest_grades.length === 1 ? say("one_part") : say("no_grade", symbols[2], name.at(-2), list(crest_grades));
}

function whyDash(size, { dash, column }) {
  const figure = size.family.figures[dash];
  const label = `${dash}(${figure.columns[column]})`.replace("()", "");
  if (lineOf(figure, size) < 0) return say("no_formula", label);
  const first = figure.by === "pitch" && size.family.pitches.find((_, at) => figure.values[at][column] !== null);
  return say("dash", figure.source, label) + (first ? ` ${say("starts_at", mm(first))}` : "");
}

function namedLimits(size, side, name) {
  const { family } = size;
  const wanted = family.classes.get(name.slice(0, 2) === name.slice(2) ? name.slice(2) : name);
  const found = wanted ? compute(size, wanted) : {};
  if (found.limits) return found;
  const pitches = pitchesOf(family, size.diameter);
  if (found.fault) {
    const finer = list(pitches.filter((each) => each < size.pitch).map(mm));
    throw refusal(found.fault, [`${size.name}-${wanted.name}`], finer && leadHint(size) + say("finer", finer));
  }
  const distance = (other) =>
    [other.position.charCodeAt() - name.charCodeAt(1), other.grade - name[0], other.crest - name.at(-2), !family.choices[other.name]]
      .reduce((total, each) => total * 100 + Math.abs(each), 0);
  const [closest] = validClasses(size, side).sort((a, b) => distance(a) - distance(b));
  const hint = closest ? say("nearest", `${size.name}-${closest.name}`) : pitches.length ? say("tabulated", list(pitches.map(mm))) : "";
  throw refusal("class_not_defined", [`${size.name}-${name}`, wanted ? whyDash(size, found) : whyUnknown(family, side, name)], hint);
}

function defaultLimits(size, side) {
  const name = size.family.defaults.find(([upTo]) => !upTo || size.diameter <= upTo)[SIDES.indexOf(side) + 1];
  for (let grade = +name[0]; grade > 0; grade--) {
    const finer = size.family.classes.get(grade + name[1]);
    if (!finer || compute(size, finer).dash) continue;
    const found = namedLimits(size, side, finer.name);
    if (finer.name !== name) found.remarks.unshift(["default", say("finer_default", name, finer.name)]);
    return found;
  }
  return namedLimits(size, side, name);
}
