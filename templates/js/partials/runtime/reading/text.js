const WIDE_OFFSET = 0xfee0; // from A to the full-width A

/** Brings a text into the form that the patterns expect. */
class Cleaner {
  constructor(lookAlikes, patterns) {
    this.patterns = patterns;
    this.plain = new Map(Object.entries(lookAlikes).flatMap(([plain, others]) => [...others].map((each) => [each, plain])));
  }

  /** Three forms of one text, position for position alike: as typed, without look-alikes, and that in lower case. */
  clean(given) {
    const { patterns } = this;
    const typed = given.replace(patterns.get("invisible"), "").replace(patterns.get("space"), " ").replace(/^ | $/g, "");
    const narrow = typed.replace(patterns.get("wide"), (wide) => String.fromCharCode(wide.charCodeAt(0) - WIDE_OFFSET));
    const plain = narrow.replace(/./g, (each) => this.plain.get(each) ?? each);
    return { typed, plain, folded: plain.toLowerCase() };
  }
}
