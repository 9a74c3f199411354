/** Reads the designation of a banded family. */
function readBanded(facts, extrapolate) {
  facts.gather(BANDED_RULES);
  const { pitch, starts } = pitchAndStarts(facts);
  const classes = wantedClasses(facts);
  const { family } = facts;
  const group = facts.group ?? "N";
  if (!family.groups.includes(group)) throw facts.refusal("bad_group", family.standard, group, joined(family.groups));
  facts.noteIgnored();
  return {
    size: family.size(facts.diameter, pitch, starts, extrapolate),
    classes,
    engagement: group,
    hand: facts.hand ?? "right",
    notes: facts.notes,
    reading: facts.pitch ? "exact" : facts.ignored.length ? "doubtful" : "assumed",
    amidWords: facts.ignored.length > 0,
  };
}
