// A result as tables, and as text for the clipboard.
const CHOICES = [null, "first choice", "second choice", "third choice"];
const BASES = { formula: "Extrapolated", overlay: "Non-standard" };
const ROOT_NAMES = {
  minor_max_rounded_um: "Minor max with a root rounded to Rmin",
  minor_max_stress_um: "Minor for stress (H/6 truncation)",
  radius_min_um: "Root radius Rmin",
  truncation_min_um: "Root truncation Cmin",
  truncation_max_um: "Root truncation Cmax",
};
const LIMIT_HEADINGS = ["mm", "basic", "min", "max", "tol."];

function summaryOf({ family, pitch_um, lead_um, starts, hand, plan }) {
  const listed = plan && plan.evidence !== "overlay";
  const unsure = ["inferred", "disputed"].includes(plan?.evidence) ? ` (${plan.evidence})` : "";
  return [
    `${FAMILIES[family].title}, ${FAMILIES[family].standard}`,
    `pitch ${shortMm(pitch_um)}${starts > 1 ? `, lead ${shortMm(lead_um)}, ${starts} starts` : ""}`,
    `${hand} hand`,
    `${!listed ? "not" : plan.choice ? `${CHOICES[plan.choice]} diameter` : "listed"} in ${FAMILIES[family].plan}${unsure}`,
  ].join(" · ");
}

function limitRows(result, side) {
  return DIAMETERS.map((name) => {
    const [low, high] = ["min", "max"].map((end) => result[side][`${name}_${end}_um`]);
    const tolerance = low === null || high === null ? null : high - low;
    return [capitalized(name), ...[result.details[side][`basic_${name}_um`], low, high, tolerance].map(mm)];
  });
}

function limitsCard(result, side) {
  const standing = CHOICES[result.details[side].class_choice] ?? "not a recommended class";
  const rows = limitRows(result, side).map(([name, ...values]) =>
    html("tr", {}, html("th", { scope: "row", class: "text" }, name),
      values.map((value, at) => html("td", { class: at === 1 || at === 2 ? "limit" : "muted" }, value))));
  return html("section", { class: `card ${side}` },
    html("h3", {}, `${PART_NAMES[side]} ${result[side].class} `, html("small", {}, `${side}, ${standing}`)),
    table(LIMIT_HEADINGS, rows));
}

function factsOf({ family, clearance, normal_length: length, root, stress_area_mm2: area }) {
  const { groups, includesFrom } = FAMILIES[family];
  const [from, to] = length ? [length.from_um, length.to_um].map(shortMm) : [];
  return [
    clearance && ["Clearance on the pitch diameter", `${mm(clearance.min_um)} to ${mm(clearance.max_um)}`],
    length && groups.includes("S") && ["Short engagement S", `up to ${from}`],
    length && ["Normal engagement N", `${includesFrom ? "from" : "over"} ${from} up to ${to}`],
    length && ["Long engagement L", `over ${to}`],
    ...Object.entries(root ?? {}).map(([name, um]) => [ROOT_NAMES[name] ?? name, mm(um)]),
    area && ["Stress area", `${area < 100 ? area.toPrecision(3) : area} mm²`],
  ].filter(Boolean);
}

function detailCards(result) {
  const citation = (source) => {
    const printed = TABLES.find((each) => each.citation === source);
    return printed ? html("a", { href: linkTo({ view: "tables", table: printed.id }) }, source) : source;
  };
  // The second figure of a side is its pitch diameter tolerance.
  const widened = (at) => at === 1 && result.starts > 1 && `, widened for ${result.starts} starts`;
  const sources = SIDES.flatMap((side) => (result.details[side]?.figures ?? []).map(({ symbol, value_um, source }, at) =>
    html("tr", {}, textCell(`${PART_NAMES[side]} ${symbol}`), html("td", {}, mm(value_um)), textCell([citation(source), widened(at)]))));
  const lengths = result.normal_length && html("tr", {}, textCell("Engagement"), html("td"), textCell(citation(result.normal_length.source)));
  const facts = factsOf(result).map(([name, value]) => html("tr", {}, textCell(name), html("td", {}, value)));
  return [
    html("section", { class: "card" }, html("h3", {}, "Fit and form ", html("small", {}, "mm")), table(null, facts)),
    html("section", { class: "card" }, html("h3", {}, "Sources ", html("small", {}, "mm")), table(null, [sources, lengths])),
  ];
}

// Tabs, so that it pastes into a spreadsheet as cells.
function asText(result) {
  const limits = SIDES.filter((side) => result[side]).flatMap((side) =>
    [[`${PART_NAMES[side]} ${result[side].class} (mm)`, ...LIMIT_HEADINGS.slice(1)], ...limitRows(result, side)]);
  const notes = result.notes.map((note) => [`Note: ${note}`]);
  return [[result.designation], ...limits, ...factsOf(result), ...notes].map((row) => row.join("\t")).join("\n");
}
