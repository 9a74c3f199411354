const UNCOVERED_KINDS = ["pipe", "inch", "special"];

const isSameDiameter = (first, second) => first.name === second.name && exactUm(first.diameter) === exactUm(second.diameter);

/** Finds where a text names its thread, and refuses threads that are not covered. */
class Finder {
  constructor(banded, language) {
    this.families = new Map([...banded].map(([name, family]) => [name.toLowerCase(), family]));
    this.covered = joined(banded.keys());
    this.language = language;
    this.patterns = language.patterns;
  }

  refusal(key, ...values) {
    return this.language.messages.refusal(key, values);
  }

  /** One mention, or several of the same diameter. */
  find(text) {
    const mentions = this.mentions(text);
    const [first] = mentions;
    this.refuseUncovered(text, mentions);
    const other = mentions.find((each) => !isSameDiameter(first, each));
    if (other) throw this.refusal("two_threads", excerpt(text.plain, first), excerpt(text.plain, other));
    if (first?.family) return mentions;
    const named = !first && this.namedInWords(text);
    if (named) return [named];
    throw this.tradeName(text) ?? this.refusal("no_thread.any", text.typed, this.covered);
  }

  mentions(text) {
    const mentions = this.patterns.findAll("thread", text.folded).map((found) => {
      const [, name, series, diameter] = found;
      return { name, family: this.families.get(name), diameter, fine: series === "f", ...spanOf(found) };
    });
    const certain = mentions.filter((each) => !this.givesWay(text, each, mentions));
    return certain.length ? certain : mentions;
  }

  /** A steel's name does, and so does the first half of "Tr8 lead screw, Tr8x2". */
  givesWay(text, mention, mentions) {
    if (this.patterns.matchesAt("namesake", text.folded, mention.start)) return true;
    if (mention.family?.coarsePitches.size !== 0 || this.patterns.matchesAt("times", text.folded, mention.end)) return false;
    return mentions.some((each) => each !== mention && isSameDiameter(each, mention));
  }

  refuseUncovered(text, mentions) {
    for (const kind of UNCOVERED_KINDS) {
      for (const found of this.patterns.findAll(kind, text.folded)) {
        if (mentions.some(({ start, family }) => start === found.index && family)) continue; // the spec has a family of this name
        if (mentions.length && kind !== "special") throw this.refusal("two_threads", excerpt(text.plain, mentions[0]), asTyped(text, found));
        throw this.refusal(`not_covered.${kind}`, asTyped(text, found), this.covered);
      }
    }
    const modifier = mentions.length && this.patterns.search("modifier", text.folded);
    if (modifier) throw this.refusal("not_covered.special", asTyped(text, modifier), this.covered);
  }

  /** As in "Trapezoidal nut 10x2". */
  namedInWords(text) {
    const size = this.patterns.search("bare_diameter", text.folded);
    if (!size || !this.language.vocabulary.clues(prose(text)).evidence) return null;
    for (const [name, pattern] of Object.entries(this.language.grammar.family_words)) {
      const family = this.families.get(name.toLowerCase());
      const word = new RegExp(pattern, "u").exec(text.folded);
      if (family && word) return { family, diameter: size[1], familyWord: asTyped(text, word), ...spanOf(size) };
    }
    return null;
  }

  tradeName(text) {
    for (const found of this.patterns.findAll("trade_name", text.folded)) {
      const [, letter, diameter] = found;
      const name = this.language.grammar.trade_letters[letter];
      if (this.families.has(name?.toLowerCase()) && this.patterns.search("lead_screw", text.folded)) {
        return this.refusal("no_pitch.trade_name", asTyped(text, found), name + diameter);
      }
    }
    return null;
  }
}

const asTyped = (text, found) => excerpt(text.typed, spanOf(found));
