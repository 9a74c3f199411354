// Mirrors generator/runtime/designation.py.
const SETTINGS = { left: "hand", right: "hand", internal: "side", external: "side", fine: "series" };

function readDesignation(text) {
  const scanned = scan(text);
  const { typed, family, diameter, before, after } = scanned;
  const stem = family.name + mm(diameter);
  const pitches = pitchesOf(family, diameter);
  const hasLengths = family.plan.some((row) => row[3] === "coarse");
  const citesStandard = before.some((token) => token.kind === "reference");
  const said = {};
  const factors = [];
  const ignored = [];
  const notes = [];
  let pitchStandsApart = false;

  const isTabulated = (text) => pitches.some((pitch) => equals(text, pitch));
  const isLength = (text) => number(text) * 3000 > diameter && number(text) >= 2 && !isTabulated(text);
  const twoPitches = (pitch, other) => refusal("ambiguous", [spell(scanned, pitch), spell(scanned, micrometres(other))]);

  function set(key, value) {
    if ((said[key] ??= value) !== value) throw refusal("ambiguous", [`${key} ${said[key]}`, `${key} ${value}`]);
  }

  function notAClass({ value, start, end }) {
    if (matchAt(pattern("galvanized", "y"), value, 0)) return refusal("not_covered.galvanized", [typed.slice(start, end)]);
    const positions = SIDES.map((side) => list(family.sides[side].positions));
    return refusal("bad_class", [typed.slice(start, end), ...positions, ...family.defaults.at(-1).slice(1)]);
  }

  function isBarePitch({ kind, value, gap }, previous) {
    if (kind !== "number" || previous !== "diameter") return false;
    const dashed = gap.includes("-");
    const decimal = /\D/.test(value);
    return isTabulated(value) ? decimal || (dashed && !citesStandard) : dashed && decimal && !isLength(value);
  }

  function guardStray(token, previous, dashed) {
    const { kind, value, gap } = token;
    const damaged = matchAt(pattern("damaged", "y"), value, 0) || (!gap && !`"'`.includes(value[0]));
    if (previous === "diameter" && kind === "word" && damaged) throw refusal("unreadable", [typed.slice(token.start, token.end), stem]);
    if (!/\D/.test(value) && citesStandard) return;
    if ((!gap || dashed) && previous !== "ignored" && matchAt(pattern("fragment", "y"), value, 0)) throw notAClass(token);
  }

  function take(previous, token) {
    const { kind, value, gap } = token;
    const dashed = previous && /[-/]/.test(gap);
    const followsSize = ["diameter", "size"].includes(previous);
    if (SETTINGS[kind]) set(SETTINGS[kind], kind);
    else if (kind === "lead" || kind === "pitch") {
      set(kind, mm(micrometres(value)));
      pitchStandsApart ||= kind === "pitch" && gap && !gap.includes("(");
    } else if (kind === "starts") set(kind, GRAMMAR.numbers[value.toLowerCase()] ?? +value);
    else if (kind === "class") set(kind, value.replaceAll(" ", ""));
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
    const coarse = family.plan.find((row) => row[0] === diameter && row[3] === "coarse")?.[1];
    if (!coarse || said.series || said.lead) {
      if (!pitches.length) throw untabulated(scanned);
      const choices = pitches.filter((pitch) => planned(family, diameter, pitch) && !(said.series && pitch === coarse));
      throw refusal("no_pitch", [stem, list((choices.length ? choices : pitches).map((pitch) => spell(scanned, pitch)))]);
    }
    for (const token of ignored)
      if (["number", "times"].includes(token.kind) && after.includes(token) && isTabulated(token.value) && !equals(token.value, coarse))
        throw twoPitches(coarse, token.value);
    notes.push(say("coarse", mm(coarse), family.plan_source));
    return coarse;
  }

  for (const token of before) take(null, token);
  after.reduce(take, "diameter");

  if (!said.pitch) {
    const first = factors.find((each) => !(hasLengths && isLength(each)));
    if (first) said.pitch = mm(micrometres(first));
  } else if (!said.lead && factors.length) {
    const [pitch, first] = [said.pitch, factors[0]].map(micrometres);
    if (!(hasLengths && pitchStandsApart && isLength(factors[0]))) said.lead = mm(first);
    else if (first % pitch === 0)
      throw refusal("ambiguous", [`${spell(scanned, pitch)}x${factors[0]}`, spell(scanned, pitch, first / pitch)]);
  }
  const pitch = said.pitch ? micrometres(said.pitch) : coarsePitch();
  const lead = said.lead ? micrometres(said.lead) : pitch;
  const unused = said.lead ? [pitch, lead] : said.pitch ? [pitch] : [];
  for (const factor of factors) {
    const same = unused.findIndex((each) => equals(factor, each));
    if (same >= 0) unused.splice(same, 1);
    else if (isTabulated(factor)) throw twoPitches(pitch, factor);
    else notes.push(say("length", factor));
  }

  const most = GRAMMAR.max_starts;
  const starts = Math.floor(lead / pitch);
  const badStarts = (lead) => refusal("bad_starts", [mm(lead), mm(pitch), most, spell(scanned, pitch, Math.min(starts, most))]);
  if (lead % pitch || starts > most) throw badStarts(lead);
  const told = said.starts ?? starts;
  if (!told || told > most) throw badStarts(told * pitch);
  if (told !== starts) {
    const other = !said.lead && lead % told === 0 ? spell(scanned, lead / told, told) : spell(scanned, pitch, starts);
    throw refusal("ambiguous", [spell(scanned, pitch, told), other]);
  }

  const shouted = !/\p{Lowercase}/u.test(typed.replaceAll("x", ""));
  const classes = said.class ? assignSides(family, said.class, said.side, shouted, notes) : (said.side ? [said.side] : SIDES).map((side) => [side]);
  const { group = "N", hand = "right" } = said;
  if (!family.groups.includes(group)) throw refusal("bad_group", [family.standard, group, list(family.groups)]);
  const spans = [];
  for (const { gap, start, end } of ignored) {
    if (spans.at(-1)?.[1] + gap.length === start) spans.at(-1)[1] = end;
    else spans.push([start, end]);
  }
  if (spans.length) notes.push(say("ignored", list(spans.map((span) => `"${typed.slice(...span)}"`))));
  return { family, diameter, pitch, starts, classes, group, hand, notes };
}
