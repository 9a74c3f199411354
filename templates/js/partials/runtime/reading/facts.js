/** What the tokens around a thread have said so far. */
class Facts {
  /** What a token follows: "diameter", "size", "class", "setting", "ignored", or before the thread "nothing". */
  previous = "nothing";
  hand = null;
  side = null;
  writtenClass = null;
  ignored = [];
  notes = [];

  constructor(text, before, after, messages) {
    this.text = text;
    this.before = before;
    this.after = after;
    this.messages = messages;
  }

  /** A rule notes down what one token says, and returns what the next one follows. */
  gather(rules) {
    for (const token of this.before) rules[token.kind](this, token);
    this.previous = "diameter";
    for (const token of this.after) this.previous = rules[token.kind](this, token);
  }

  typed(token) {
    return excerpt(this.text.typed, token);
  }

  note(...message) {
    this.notes.push(this.messages.say(...message));
  }

  refusal(key, ...values) {
    return this.messages.refusal(key, values);
  }

  /** A thing may be said twice, but not in two ways. */
  agreed(what, old, value) {
    if (old !== null && old !== value) throw this.refusal("ambiguous", `${what} ${old}`, `${what} ${value}`);
    return value;
  }

  followsSize() {
    return this.previous === "diameter" || this.previous === "size";
  }

  isDashed(token) {
    return this.previous !== "nothing" && /[-/]/.test(token.gap);
  }

  /** A setting may stand between the diameter and the pitch: "M10 LH 1.25". */
  afterSetting() {
    return this.followsSize() ? this.previous : "setting";
  }

  /** Tokens that follow one another are quoted together. */
  noteIgnored() {
    const spans = [];
    for (const { gap, start, end } of this.ignored) {
      const last = spans.at(-1);
      if (last?.end === start - gap.length) last.end = end;
      else spans.push({ start, end });
    }
    if (spans.length) this.note("ignored", joined(spans.map((span) => `"${this.typed(span)}"`)));
  }
}

function takeHand(facts, token) {
  facts.hand = facts.agreed("hand", facts.hand, token.kind);
  if (token.kind === "left" && token.value !== "lh") facts.note("left", facts.typed(token));
  return facts.afterSetting();
}

function takeSide(facts, token) {
  facts.side = facts.agreed("side", facts.side, token.kind);
  return facts.afterSetting();
}

function takeClass(facts, token) {
  const written = excerpt(facts.text.plain, token).replace(/[ -]/g, "");
  facts.writtenClass = facts.agreed("class", facts.writtenClass, written);
  return "class";
}

function refuseUnread(facts, token) {
  throw facts.refusal("unreadable", facts.typed(token));
}

function ignoreToken(facts, token) {
  facts.ignored.push(token);
  return "ignored";
}
