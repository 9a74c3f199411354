const SIDES = ["internal", "external"];
const LIMIT_FIELDS = ["major_min_um", "major_max_um", "pitch_min_um", "pitch_max_um", "minor_min_um", "minor_max_um"];

/** The limits of size of one class, from values in the order of LIMIT_FIELDS. Null is no limit. */
const makeLimits = (name, values) => ({
  class: name,
  ...Object.fromEntries(LIMIT_FIELDS.map((field, at) => [field, values[at]])),
});

/** Whether the minor, pitch and major diameters rise without overlapping. */
function isInOrder(limits) {
  const rising = ["minor", "pitch", "major"]
    .flatMap((diameter) => [limits[`${diameter}_min_um`], limits[`${diameter}_max_um`]])
    .filter((each) => each !== null);
  return rising.every((each, at) => at === 0 || each > rising[at - 1]);
}

const overlayRemarks = (remarks) => remarks.filter((remark) => remark.kind === "overlay");

/** What all sizes of a family share. Each kind of family adds `sizes()`, its general plan. */
class Family {
  groups = "N";
  includesFrom = false;
  ranked = false;
  recommended = [];

  constructor(name, data, r40, messages) {
    const [load, back] = data.flanks;
    this.name = name;
    this.title = data.title;
    this.standard = data.standard;
    this.planSource = data.plan_source;
    this.flanks = { load, back };
    this.shopFloor = new Formulas(data.shop_floor, r40);
    this.messages = messages;
  }

  /** A class's place in the order of preference for a length group; null if it is not recommended there. */
  choice(name, group) {
    const choices = this.recommended.filter((each) => each.name === name && each.group === group).map((each) => each.choice);
    return choices.length ? Math.min(...choices) : null;
  }

  /** The length groups that a class is recommended for. */
  groupsOf(name) {
    return [...this.groups].filter((group) => this.choice(name, group));
  }

  minorNote() {
    return "";
  }
}

/**
 * A diameter and a pitch of one family, without a class. Each kind of family adds the fields `family`,
 * `name`, `diameter`, `pitch`, `starts` and `plan`, and the methods `classNames`, `limits`, `limitsOrNull`,
 * `designation`, `basic` and `figures`. Lengths are in micrometres.
 */
class Size {
  normalLength() {
    return null;
  }

  fitNotes() {
    return [];
  }

  profile() {
    return null;
  }

  root() {
    return null;
  }

  stressArea() {
    return null;
  }

  classes(group) {
    return SIDES.flatMap((side) => this.classNames(side).map((name) => ({ name, side, choice: this.family.choice(name, group) })));
  }
}
