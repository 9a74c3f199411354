// An axial section through nut and screw, with one scale for both directions.
function drawProfile(result) {
  const [width, margin, wall] = [480, 92, 40];
  const family = FAMILIES[result.family];
  const [loadSlope, backSlope] = family.flanks.map((degrees) => Math.tan((degrees * Math.PI) / 180));
  const parts = SIDES.filter((side) => result[side]).map((side) => {
    const limit = side === "internal" ? "min" : "max";
    return { side, diameters: DIAMETERS.map((name) => result[side][`${name}_${limit}_um`]) };
  });
  const all = parts.flatMap((part) => part.diameters);
  const pitch = result.pitch_um;
  const scale = (width - 2 * margin) / (1.75 * pitch);
  const y = (diameter) => wall + ((Math.max(...all) - diameter) / 2) * scale;
  const bottom = y(Math.min(...all)) + wall;

  // On its pitch diameter, each tooth is half a pitch wide.
  function outline([major, middle, minor]) {
    return [-1, 0, 1, 2].flatMap((turn) => {
      const start = (turn + 0.25) * pitch;
      const load = (diameter) => [start + ((diameter - middle) / 2) * loadSlope, diameter];
      const back = (diameter) => [start + pitch / 2 - ((diameter - middle) / 2) * backSlope, diameter];
      return [load(minor), load(major), back(major), back(minor)];
    }).map(([along, diameter]) => `${margin + along * scale},${y(diameter)}`).join(" ");
  }

  function drawPart({ side, diameters }) {
    const isNut = side === "internal";
    const edge = isNut ? 0 : bottom;
    const label = { x: isNut ? margin - 8 : width - margin + 8, "text-anchor": isNut ? "end" : "start" };
    return svg("g", { class: side },
      svg("g", { "clip-path": "url(#section)" },
        svg("polygon", { class: "material", points: `${-width},${edge} ${outline(diameters)} ${2 * width},${edge}` }),
        svg("polyline", { class: "outline", points: outline(diameters) })),
      svg("text", { class: "name", x: margin + 8, y: isNut ? 20 : bottom - 10 }, PART_NAMES[side]),
      diameters.map((diameter, at) => [
        svg("line", { class: "leader", x1: label.x + (isNut ? 3 : -3), x2: isNut ? width - margin : margin, y1: y(diameter), y2: y(diameter) }),
        svg("text", { ...label, class: "name", y: y(diameter) - 3 }, symbolOf(family[side][at], isNut)),
        svg("text", { ...label, y: y(diameter) + 13 }, `⌀${mm(diameter)}`),
      ]));
  }

  const [from, to, rule] = [margin + 0.25 * pitch * scale, margin + 1.25 * pitch * scale, bottom + 12];
  const angles = `flanks ${family.flanks[0]}° and ${family.flanks[1]}°`;
  return svg("svg", { viewBox: `0 0 ${width} ${bottom + 42}`, role: "img", "aria-label": `Profile of ${result.designation}` },
    svg("clipPath", { id: "section" }, svg("rect", { x: margin, width: width - 2 * margin, height: bottom })),
    parts.map(drawPart),
    svg("path", { class: "rule", d: `M${from},${rule - 6}v12m0,-6H${to}m0,-6v12` }),
    svg("text", { x: (from + to) / 2, y: rule + 22, "text-anchor": "middle" }, `P ${shortMm(pitch)}, ${angles}`));
}

const symbolOf = (symbol, isNut) => (isNut ? symbol.toUpperCase() : symbol);
