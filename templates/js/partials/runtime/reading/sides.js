const cased = (text, side) => (side === "internal" ? text.toUpperCase() : text.toLowerCase());
const isCased = (text, side) => text === cased(text, side);

function assignSides(family, written, hint, text, notes) {
  const parts = written.split("/");
  for (const part of parts)
    if (part[3] && part[3].toLowerCase() !== part[1].toLowerCase())
      throw family.messages.refusal("bad_class.mixed", [part, `${part.slice(0, 2)}/${part.slice(2)}`]);
  const exists = (part, side) => family.sides[side].positions.includes(cased(part, side)[1]);
  const [first, second] = parts;
  let sides = SIDES;
  if (second) {
    const straight = exists(first, "internal") && exists(second, "external");
    const swapped = exists(second, "internal") && exists(first, "external");
    if (straight && swapped && isCased(first, "external") && isCased(second, "internal"))
      throw family.messages.refusal("ambiguous", [`${first.toUpperCase()}/${second.toLowerCase()}`, `${second}/${first}`]);
    if (swapped && !straight) parts.reverse();
  } else {
    const [typed, other] = isCased(written[1], "internal") ? SIDES : [...SIDES].reverse();
    const side = (typed === "internal" || isCased(text, "external")) && exists(written, other) && !exists(written, typed) ? other : typed;
    if (hint && hint !== side && !(isCased(text, "internal") && exists(written, hint)))
      throw family.messages.refusal("ambiguous", [`${written} (${side})`, hint]);
    sides = [hint ?? side];
  }
  const classes = sides.map((side, at) => [side, cased(parts[at], side)]);
  const spelled = classes.map((each) => each[1]).join("/");
  if (spelled !== written) notes.push(family.messages.say("recased", written, spelled));
  return classes;
}
