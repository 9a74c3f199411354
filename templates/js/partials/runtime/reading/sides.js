const cased = (text, side) => (side === "internal" ? text.toUpperCase() : text.toLowerCase());
const isCased = (text, side) => text === cased(text, side);
const classExists = (family, written, side) => family.sides[side].positions.includes(cased(written, side)[1]);
const defaultClasses = (sides) => sides.map((side) => ({ side, name: null }));

/** Which side each class of a designation belongs to. */
function wantedClasses(facts) {
  const written = facts.writtenClass;
  if (written === null) return defaultClasses(facts.side() ? [facts.side()] : SIDES);
  const classes = assignSides(facts, written);
  const spelled = classes.map(({ name }) => name).join("/");
  if (spelled !== written) facts.note("recased", written, spelled);
  return classes;
}

function assignSides(facts, written) {
  const parts = written.split("/");
  for (const part of parts) {
    const [, position, , crestPosition = position] = part.toLowerCase();
    if (position !== crestPosition) throw facts.refusal("bad_class.mixed", part, `${part.slice(0, 2)}/${part.slice(2)}`);
  }
  const sides = parts.length === 1 ? [sideOfClass(facts, written)] : SIDES;
  if (parts.length === 2 && isSwapped(facts, ...parts)) parts.reverse();
  return sides.map((side, at) => ({ side, name: cased(parts[at], side) }));
}

/** A fit names the nut first. */
function isSwapped(facts, first, second) {
  const isFit = (nut, screw) => classExists(facts.family, nut, "internal") && classExists(facts.family, screw, "external");
  const [straight, swapped] = [isFit(first, second), isFit(second, first)];
  if (straight && swapped && isCased(first, "external") && isCased(second, "internal")) {
    throw facts.refusal("ambiguous", `${first.toUpperCase()}/${second.toLowerCase()}`, `${second}/${first}`);
  }
  return swapped && !straight;
}

/** Where the whole text is in one case, the case of the class tells nothing. */
function sideOfClass(facts, written) {
  const exists = (side) => classExists(facts.family, written, side);
  const letters = facts.text.typed.replaceAll("x", "");
  const [typed, other] = isCased(written[1], "internal") ? SIDES : [...SIDES].reverse();
  // Older standards have a screw Tr40x7-7h, so that is a nut only in a text without capitals.
  const mayBeOther = typed === "internal" || isCased(letters, "external");
  const side = mayBeOther && exists(other) && !exists(typed) ? other : typed;
  const named = facts.side();
  if (named === null || named === side) return side;
  if (isCased(letters, "internal") && exists(named)) return named;
  throw facts.refusal("ambiguous", `${written} (${side})`, named);
}
