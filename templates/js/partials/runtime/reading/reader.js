/** Reads a text as the designation of one thread. */
class Reader {
  constructor(grammar, banded, messages) {
    this.grammar = grammar;
    this.messages = messages;
    this.patterns = new Patterns(grammar.patterns);
    this.cleaner = new Cleaner(grammar.look_alikes, this.patterns);
    this.finder = new Finder(banded, this.patterns, messages);
    this.scanner = new Scanner(grammar);
  }

  read(given, extrapolate) {
    if (typeof given !== "string") throw this.messages.refusal("bad_argument");
    if ([...given].length > this.grammar.max_length) throw this.messages.refusal("too_long", [this.grammar.max_length]);
    const text = this.cleaner.clean(given);
    const mention = this.finder.find(text);
    const before = this.scanner.cut(text, 0, mention.start);
    const after = this.scanner.cut(text, mention.end, text.folded.length);
    return readBanded(new BandedFacts(text, mention, before, after, this.grammar, this.patterns), extrapolate);
  }
}
