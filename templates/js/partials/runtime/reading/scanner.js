function matchAt(sticky, text, position) {
  sticky.lastIndex = position;
  return sticky.exec(text);
}

/** Cuts a designation as people write it into tokens. The patterns come from the grammar. */
class Scanner {
  constructor(grammar, families, messages) {
    this.grammar = grammar;
    this.families = families;
    this.messages = messages;
    this.tokens = grammar.tokens.map(([kind, source]) => [kind, new RegExp(source, "iuy")]);
  }

  pattern(name, flags = "") {
    return new RegExp(this.grammar.patterns[name], `iu${flags}`);
  }

  scan(text) {
    const { messages, grammar: { look_alikes: lookAlikes } } = this;
    const typed = text.replace(this.pattern("invisible", "g"), "").replace(this.pattern("space", "g"), " ").replace(/^ | $/g, "");
    const plain = typed
      .replace(this.pattern("wide", "g"), (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
      .replace(/./g, (each) => Object.keys(lookAlikes).find((key) => lookAlikes[key].includes(each)) ?? each);
    const found = [...plain.matchAll(this.pattern("thread", "g"))];
    const certain = found.filter((each) => !matchAt(this.pattern("steel", "y"), plain, each.index));
    const [thread, second] = certain.length ? certain : found;
    const covered = joined(this.families);
    for (const kind of ["pipe", "inch", "special"]) {
      const other = this.pattern(kind).exec(plain);
      if (!other) continue;
      const foreign = typed.slice(other.index, other.index + other[0].length);
      if (thread && kind !== "special") throw messages.refusal("two_threads", [thread[0], foreign]);
      throw messages.refusal(`not_covered.${kind}`, [foreign, covered]);
    }
    if (second) throw messages.refusal("two_threads", [thread[0], second[0]]);
    const family = this.families.find((name) => name.toLowerCase() === thread?.[1].toLowerCase());
    if (!family) throw messages.refusal("no_thread", [typed, covered]);
    const before = this.cut(plain.slice(0, thread.index), 0);
    const after = this.cut(plain, thread.index + thread[0].length);
    return { typed, family, fine: /^MF/i.test(thread[0]), diameter: thread[2], before, after };
  }

  cut(text, position) {
    const [gap] = matchAt(this.pattern("gap", "y"), text, position);
    const start = position + gap.length;
    for (const [kind, sticky] of this.tokens) {
      const found = matchAt(sticky, text, start);
      if (!found) continue;
      const end = start + found[0].length;
      return [{ kind, value: found.slice(1).find(Boolean) ?? found[0], gap, start, end }, ...this.cut(text, end)];
    }
    return [];
  }
}
