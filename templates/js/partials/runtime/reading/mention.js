/**
 * A mention with the tokens that speak of it. A mention is where a text names a thread, such as "M10" in
 * "Bolt M10x30": it has a `family`, a `diameter`, a `start` and an `end`, and may have `fine` and `familyWord`.
 */
class Passage {
  constructor(text, mention, before, after) {
    this.text = text;
    this.mention = mention;
    this.before = before;
    this.after = after;
  }

  name() {
    return excerpt(this.text.plain, this.mention);
  }
}
