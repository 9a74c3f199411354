/** Reads a text as the designation of one thread. */
class Reader {
  constructor(grammar, banded, messages) {
    this.grammar = grammar;
    this.banded = banded;
    this.messages = messages;
    this.scanner = new Scanner(grammar, [...banded.keys()], messages);
  }

  read(text, extrapolate) {
    if (typeof text !== "string") throw this.messages.refusal("bad_argument");
    if ([...text].length > this.grammar.max_length) throw this.messages.refusal("too_long", [this.grammar.max_length]);
    const scan = this.scanner.scan(text);
    return readBanded(scan, this.banded.get(scan.family), this.scanner, this.grammar, extrapolate);
  }
}
