const UNCOVERED_KINDS = ["pipe", "inch", "special"];

const excerpt = (text, { start, end }) => text.slice(start, end);

/** Finds where a text names its thread, and refuses threads that are not covered. */
class Finder {
  constructor(banded, patterns, messages) {
    this.families = new Map([...banded].map(([name, family]) => [name.toLowerCase(), family]));
    this.covered = joined(banded.keys());
    this.patterns = patterns;
    this.messages = messages;
  }

  find(text) {
    const mentions = this.mentions(text);
    this.refuseUncovered(text, mentions);
    if (mentions.length > 1) throw this.messages.refusal("two_threads", mentions.map((each) => excerpt(text.plain, each)));
    if (!mentions[0]?.family) throw this.messages.refusal("no_thread", [text.typed, this.covered]);
    return mentions[0];
  }

  mentions(text) {
    const mentions = this.patterns.findAll("thread", text.folded).map((found) => {
      const [, name, series, diameter] = found;
      return { family: this.families.get(name), diameter, fine: series === "f", ...spanOf(found) };
    });
    const certain = mentions.filter(({ start }) => !this.patterns.matchesAt("steel", text.folded, start));
    return certain.length ? certain : mentions;
  }

  refuseUncovered(text, mentions) {
    for (const kind of UNCOVERED_KINDS) {
      for (const found of this.patterns.findAll(kind, text.folded)) {
        if (mentions.some(({ start, family }) => start === found.index && family)) continue; // the spec has a family of this name
        const name = excerpt(text.typed, spanOf(found));
        if (mentions.length && kind !== "special") throw this.messages.refusal("two_threads", [excerpt(text.plain, mentions[0]), name]);
        throw this.messages.refusal(`not_covered.${kind}`, [name, this.covered]);
      }
    }
  }
}
