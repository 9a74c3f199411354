// Mirrors generator/runtime/result.py and threads.py.
const orNull = (value) => (isNaN(value) ? null : value);

function sourceOf(symbol, size) {
  const figure = size.family.figures[symbol];
  return lineOf(figure, size) < 0 && figure.by !== "band" ? say("computed_source") : figure.source;
}

function details(size, { wanted, values }) {
  const { family, diameter } = size;
  const absolute = (symbol) => (family.figures[symbol]?.offset === false ? values[symbol] : (values[symbol] ?? 0) + diameter);
  return {
    ...record(["basic_major_um", "basic_pitch_um", "basic_minor_um"], family.sides[wanted.side].basic.map(absolute)),
    class_choice: family.choices[wanted.name] ?? null,
    figures: Object.keys(values).map((symbol) => ({ symbol, value_um: absolute(symbol), source: sourceOf(symbol, size) })),
  };
}

function root(size, { wanted, limits }) {
  const { figures, root } = size.family;
  const at = { ...variables(size, wanted.position, wanted.grade), pitch_min: limits[2] / 1000, T2: (limits[3] - limits[2]) / 1000 };
  const value = ([symbol, scale]) => orNull(figures[symbol] ? read(symbol, size, []) : nearest(exact(symbol, at) * scale));
  return Object.keys(root).length ? mapValues(root, value) : null;
}

function lookup(text, options) {
  const designation = readDesignation(text);
  const { family, diameter, pitch, starts, classes, group, hand, notes } = designation;
  const size = locate(designation, options?.extrapolate);
  const found = classes.map(([side, name]) => (name ? namedLimits(size, side, name) : defaultLimits(size, side)));
  const [internal, external] = SIDES.map((side) => found.find((each) => each.wanted.side === side) ?? null);
  const spelled = found.map((each) => each.wanted.name).join("/");
  if (!classes[0][1]) notes.push(say("default", spelled));
  const remarks = found.flatMap((each) => each.remarks);
  const plan = planned(family, diameter, pitch) ?? null;
  if (plan?.[4] === "overlay") remarks.push(["overlay", say("overlay_size")]);
  const basis = ["formula", "overlay"].find((kind) => remarks.some((each) => each[0] === kind)) ?? "table";
  const [from_um, to_um] = family.lengths.map((symbol) => read(symbol, size, remarks));
  const texts = (computed) => new Set(remarks.filter(([kind]) => (kind === "formula") === computed).map((each) => each[1]));
  notes.push(...texts(false));
  if (texts(true).size) notes.push(say("computed", list(texts(true))));
  const limits = (side) => side && { class: side.wanted.name, ...record(LIMITS, side.limits) };
  return {
    designation: `${size.name}-${spelled}${group === "N" ? "" : `-${group}`}${hand === "left" ? "-LH" : ""}`,
    family: family.name,
    diameter_um: diameter,
    pitch_um: pitch,
    lead_um: pitch * starts,
    starts,
    hand,
    engagement: group,
    basis,
    internal: limits(internal),
    external: limits(external),
    clearance: internal && external && { min_um: internal.limits[2] - external.limits[3], max_um: internal.limits[3] - external.limits[2] },
    normal_length: isNaN(from_um + to_um) ? null : { from_um, to_um, source: sourceOf(family.lengths[0], size) },
    plan: plan && record(["choice", "series", "evidence"], plan.slice(2)),
    details: { internal: internal && details(size, internal), external: external && details(size, external) },
    root: external && root(size, external),
    stress_area_mm2: orNull(rounded(family.stress_area, variables(size))),
    notes,
  };
}

function sizes(name) {
  if (!Object.keys(FAMILIES).includes(name)) throw refusal("bad_argument.family", [name, list(Object.keys(FAMILIES))]);
  const family = FAMILIES[name];
  return family.plan.map((row) =>
    record(["designation", "diameter_um", "pitch_um", "choice", "series", "evidence"], [spell({ family, diameter: row[0] }, row[1]), ...row]),
  );
}

function classes(text, options) {
  const size = locate(readDesignation(text), options?.extrapolate);
  return SIDES.flatMap((side) => validClasses(size, side).map(({ name }) => ({ name, side, choice: size.family.choices[name] ?? null })));
}

const tables = mapValues(FAMILIES, (family) =>
  mapValues(family.figures, ({ source, by, edges, columns, values, offset }) => ({
    source,
    offset,
    keys: [...(by === "pitch" ? [] : ["over_um", "up_to_um"]), ...(by === "band" ? [] : ["pitch_um"])],
    columns: [...columns],
    rows: values.map((cells, at) => [...{ pitch: [family.pitches[at]], row: family.rows[at], band: edges.slice(at, at + 2) }[by], ...cells]),
  })),
);
