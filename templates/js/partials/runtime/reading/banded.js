const SETTINGS = { left: "hand", right: "hand", internal: "side", external: "side", fine: "series" };

const number = (text) => Number(text.replace(",", "."));
const equals = (text, um) => Math.abs(number(text) * 1000 - um) < 1e-6;

function readBanded(scanned, family, scanner, grammar, extrapolate) {
  const say = (...message) => family.messages.say(...message);
  const refusal = (...message) => family.messages.refusal(...message);

  function micrometres(text) {
    const um = Math.round(number(text) * 1000);
    if (um < 1 || um >= 9999999 || !equals(text, um)) throw refusal("bad_number", [text]);
    return um;
  }

  const { typed, before, after } = scanned;
  const diameter = micrometres(scanned.diameter);
  const stem = family.name + mm(diameter);
  const pitches = family.rows.pitches(diameter);
  const hasLengths = family.coarsePitches.size > 0;
  const citesStandard = before.some((token) => token.kind === "reference");
  const said = scanned.fine ? { series: "fine" } : {};
  const factors = [];
  const ignored = [];
  const notes = [];
  let pitchIsGlued;

  const isTabulated = (text) => pitches.some((pitch) => equals(text, pitch));
  const isLength = (text) => hasLengths && number(text) * 3000 > diameter && number(text) >= 2 && text[0] !== "0" && !isTabulated(text);
  const twoPitches = (...both) => refusal("ambiguous", both.map((each) => family.spell(diameter, micrometres(each))));
  const asTyped = ({ start, end }) => typed.slice(start, end);
  const startsLike = (name, value) => matchAt(scanner.pattern(name, "y"), value, 0);

  function set(key, value) {
    if ((said[key] ??= value) !== value) throw refusal("ambiguous", [`${key} ${said[key]}`, `${key} ${value}`]);
  }

  function notAClass(token) {
    if (startsLike("galvanized", token.value)) return refusal("not_covered.galvanized", [asTyped(token)]);
    const positions = SIDES.map((side) => joined(family.sides[side].positions));
    return refusal("bad_class", [asTyped(token), ...positions, ...SIDES.map((side) => family.defaults.at(-1)[side])]);
  }

  function isBarePitch({ kind, value, gap }, previous) {
    if (kind !== "number" || previous !== "diameter") return false;
    const dashed = gap.includes("-");
    const decimal = /\D/.test(value);
    return isTabulated(value) ? decimal || (dashed && !citesStandard) : dashed && decimal && number(value) * 3000 <= diameter;
  }

  function guardStray(token, previous, dashed) {
    const { kind, value, gap } = token;
    if (previous === "diameter" && kind === "word" && ((!gap && value < "\u2500") || startsLike("damaged", value)))
      throw refusal("unreadable", [asTyped(token)]);
    const whole = `${factors.at(-1)}.${value.replace(/^\./, "")}`;
    if (kind === "number" && previous === "size" && isTabulated(whole)) throw twoPitches(factors.at(-1), whole);
    if (["amount", "lead", "measure"].includes(kind) || (!/\D/.test(value) && citesStandard)) return;
    if ((!gap || dashed) && previous !== "ignored" && startsLike("fragment", value)) throw notAClass(token);
  }

  function take(previous, token) {
    const { kind, value, gap } = token;
    const dashed = previous && /[-/]/.test(gap);
    const followsSize = ["diameter", "size"].includes(previous);
    if (SETTINGS[kind]) {
      set(SETTINGS[kind], kind);
      if (kind === "left" && value.toUpperCase() !== "LH") notes.push(say("left", asTyped(token)));
    } else if (kind === "pitch" || (kind === "lead" && !factors.some(isLength))) {
      set(kind, mm(micrometres(value)));
      if (kind === "pitch" && factors.length) pitchIsGlued = "Pp".includes(typed[token.start - gap.length]);
    } else if (kind === "unread") throw refusal("unreadable", [asTyped(token)]);
    else if (kind === "starts") set(kind, grammar.numbers[value.toLowerCase()] ?? +value);
    else if (kind === "class") set(kind, value.replace(/[ -]/g, ""));
    else if (kind === "suspect") throw notAClass(token);
    else if (kind === "group" && (dashed || previous === "class")) set(kind, value.toUpperCase());
    else if (kind === "group" && "Ll".includes(value) && followsSize) throw refusal("ambiguous", ["-L (long engagement)", "-LH (left hand)"]);
    else if ((kind === "times" && previous && previous !== "ignored") || isBarePitch(token, previous)) factors.push(value);
    else {
      if (previous) guardStray(token, previous, dashed);
      ignored.push(token);
      return "ignored";
    }
    if (["times", "number", "lead", "pitch"].includes(kind)) return "size";
    return followsSize && kind !== "class" ? previous : kind;
  }

  function coarsePitch() {
    const coarse = family.coarsePitches.get(diameter);
    if (!coarse || said.series || said.lead) {
      if (!pitches.length) throw untabulated(family, diameter, 0);
      const choices = pitches.filter((pitch) => family.planned(diameter, pitch) && !(said.series && pitch === coarse));
      throw refusal("no_pitch", [stem, joined((choices.length ? choices : pitches).map((pitch) => family.spell(diameter, pitch)))]);
    }
    for (const token of ignored)
      if (["number", "times", "amount"].includes(token.kind) && after.includes(token) && isTabulated(token.value) && !equals(token.value, coarse))
        throw twoPitches(mm(coarse), token.value);
    notes.push(say("coarse", mm(coarse), family.planSource));
    return coarse;
  }

  for (const token of before) take(null, token);
  after.reduce(take, "diameter");

  if (!said.pitch) {
    const first = factors.find((each) => !isLength(each));
    if (first) said.pitch = mm(micrometres(first));
  } else if (!said.lead && pitchIsGlued !== undefined) {
    const [first, pitch] = [factors[0], said.pitch].map(micrometres);
    if (!isLength(factors[0]) || first * (pitchIsGlued ? 1 : 2) <= diameter) said.lead = mm(first);
    else if (first % pitch === 0 && (pitchIsGlued || first <= diameter))
      throw refusal("ambiguous", [`${family.spell(diameter, pitch)}x${factors[0]}`, family.spell(diameter, pitch, first / pitch)]);
  }
  const pitch = said.pitch ? micrometres(said.pitch) : coarsePitch();
  const lead = said.lead ? micrometres(said.lead) : pitch;
  const unused = said.lead ? [pitch, lead] : said.pitch ? [pitch] : [];
  for (const factor of factors) {
    const same = unused.findIndex((each) => equals(factor, each));
    if (same >= 0) unused.splice(same, 1);
    else if (isTabulated(factor)) throw twoPitches(mm(pitch), factor);
    else notes.push(say("length", factor));
  }

  const most = grammar.max_starts;
  const starts = Math.floor(lead / pitch);
  const badStarts = (lead) => refusal("bad_starts", [mm(lead), mm(pitch), most, family.spell(diameter, pitch, Math.min(starts, most))]);
  if (lead % pitch || starts > most) throw badStarts(lead);
  const told = said.starts ?? starts;
  if (!told || told > most) throw badStarts(told * pitch);
  if (told !== starts) {
    const other = !said.lead && lead % told === 0 ? family.spell(diameter, lead / told, told) : family.spell(diameter, pitch, starts);
    throw refusal("ambiguous", [family.spell(diameter, pitch, told), other]);
  }

  const classes = said.class ? assignSides(family, said.class, said.side, typed.replaceAll("x", ""), notes) : (said.side ? [said.side] : SIDES).map((side) => [side]);
  const { group = "N", hand = "right" } = said;
  if (!family.groups.includes(group)) throw refusal("bad_group", [family.standard, group, joined(family.groups)]);
  const spans = [];
  for (const { gap, start, end } of ignored) {
    if (spans.at(-1)?.[1] + gap.length === start) spans.at(-1)[1] = end;
    else spans.push([start, end]);
  }
  if (spans.length) notes.push(say("ignored", joined(spans.map((span) => `"${typed.slice(...span)}"`))));
  const size = family.size(diameter, pitch, starts, extrapolate);
  return { size, classes: classes.map(([side, name = null]) => ({ side, name })), engagement: group, hand, notes };
}
