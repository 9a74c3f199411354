let current = null;

const lookupOptions = () => ({ extrapolate: $("extrapolate").checked });
const sizeOf = (result) => result.designation.split("-")[0];

function showLimits() {
  const text = $("designation").value;
  let refusal = "";
  current = null;
  try {
    if (text.trim()) current = threadspec.lookup(text, lookupOptions());
  } catch (error) {
    if (!(error instanceof threadspec.ThreadError)) throw error;
    refusal = error.message.replace(/--extrapolate \(.*?\)/, "“Extrapolate”, above,");
  }
  $("error").textContent = refusal;
  $("error").hidden = !refusal;
  $("designation").setAttribute("aria-invalid", Boolean(refusal));
  $("result").hidden = !current;
  $("done").textContent = "";
  document.title = [current?.designation, "Thread explorer"].filter(Boolean).join(" · ");
  showPickers();
  if (!current) return;
  const badge = BASES[current.basis];
  $("canonical").replaceChildren(current.designation, badge ? html("span", { class: "badge" }, badge) : "");
  $("summary").textContent = summaryOf(current);
  $("sides").replaceChildren(...SIDES.filter((side) => current[side]).map((side) => limitsCard(current, side)));
  $("notes").replaceChildren(...current.notes.map((note) => html("li", {}, note)));
  $("profile").replaceChildren(drawProfile(current));
  $("zones").replaceChildren(drawZones(current));
  $("details").replaceChildren(...detailCards(current));
}

function showPickers() {
  $("size").value = current?.plan && current.starts === 1 ? sizeOf(current) : "";
  const classes = current ? threadspec.classes(sizeOf(current), lookupOptions()) : [];
  for (const side of SIDES) {
    const group = (label, recommended) => html("optgroup", { label },
      classes.filter((each) => each.side === side && Boolean(each.choice) === recommended).map((each) => option(each.name)));
    $(side).replaceChildren(option("", "none"), group("Recommended", true), group("Other", false));
    $(side).value = current?.[side]?.class ?? "";
    $(side).disabled = !current;
  }
}

function edited(text = $("designation").value) {
  if (text !== $("designation").value) $("designation").value = text;
  remember({ q: text, extrapolate: $("extrapolate").checked && "1" });
  showLimits();
}

// Keeps the classes, length group and hand, as far as the size has them.
function picked(size) {
  const known = threadspec.classes(size, lookupOptions()).map((each) => each.name);
  const chosen = SIDES.map((side) => $(side).value).filter(Boolean);
  const classes = chosen.every((name) => known.includes(name)) ? chosen.join("/") : "";
  const rest = current && size.match(/^\D+/)[0] === current.family ? current.designation.split("-").slice(2) : [];
  edited([size, classes, ...rest].filter(Boolean).join("-"));
}

async function copyResult() {
  try {
    await navigator.clipboard.writeText(asText(current));
  } catch {
    // A plain http host has no clipboard API.
    const area = html("textarea", {}, asText(current));
    $("done").replaceChildren(area);
    area.select();
    if (!document.execCommand("copy")) return;
    $("copy").focus();
  }
  $("done").textContent = "Copied";
}

function downloadResult() {
  const href = URL.createObjectURL(new Blob([JSON.stringify(current, null, 2)], { type: "application/json" }));
  html("a", { href, download: `${current.designation.replace("/", "_")}.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function setUpLimits() {
  const plans = Object.entries(FAMILIES).map(([name, { title }]) =>
    html("optgroup", { label: title }, threadspec.sizes(name).map((size) => option(size.designation))));
  $("size").append(option("", "pick…"), ...plans);
  $("query").onsubmit = (event) => event.preventDefault();
  $("designation").oninput = $("extrapolate").onchange = () => edited();
  $("size").onchange = () => $("size").value && picked($("size").value);
  for (const side of SIDES) $(side).onchange = () => picked(sizeOf(current));
  $("copy").onclick = copyResult;
  $("download").onclick = downloadResult;
  $("print").onclick = () => print();
}

function openLimits(state) {
  $("designation").value = state.get("q") ?? EXAMPLE;
  $("extrapolate").checked = state.get("extrapolate") === "1";
  showLimits();
}
