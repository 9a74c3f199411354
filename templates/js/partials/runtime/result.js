/** The answer to one designation, as plain data. */
function makeResult(read, answer) {
  const { size } = read;
  const { internal, external } = answer;
  return {
    designation: answer.designation,
    family: size.family.name,
    diameter_um: size.diameter,
    pitch_um: size.pitch,
    lead_um: size.pitch * size.starts,
    starts: size.starts,
    hand: read.hand,
    engagement: read.engagement,
    basis: answer.basis,
    internal,
    external,
    clearance: internal && external && clearanceOf(internal, external),
    normal_length: answer.normalLength,
    plan: size.plan,
    details: mapValues({ internal, external }, (limits, side) => limits && detailsOf(size, side, limits, read.engagement)),
    root: answer.root,
    stress_area_mm2: size.stressArea(),
    notes: [...read.notes, ...answer.notes],
    profile: answer.profile,
  };
}

const clearanceOf = (internal, external) => ({
  min_um: internal.pitch_min_um - external.pitch_max_um,
  max_um: internal.pitch_max_um - external.pitch_min_um,
});

function detailsOf(size, side, limits, group) {
  const basic = size.basic(side);
  return {
    basic_major_um: basic.major,
    basic_pitch_um: basic.pitch,
    basic_minor_um: basic.minor,
    class_choice: size.family.choice(limits.class, group),
    figures: size.figures(limits.class),
    class_groups: size.family.groupsOf(limits.class),
    class_ranked: size.family.ranked,
  };
}
