// Mirrors generator/runtime/scanner.py.
const pattern = (name, flags = "") => new RegExp(GRAMMAR.patterns[name], `iu${flags}`);
const TOKENS = GRAMMAR.tokens.map(([kind, source]) => [kind, new RegExp(source, "iuy")]);
const GAP = pattern("gap", "y");

function matchAt(sticky, text, position) {
  sticky.lastIndex = position;
  return sticky.exec(text);
}

function cut(text, position) {
  const gap = matchAt(GAP, text, position)[0];
  const start = position + gap.length;
  for (const [kind, sticky] of TOKENS) {
    const found = matchAt(sticky, text, start);
    if (!found) continue;
    const end = start + found[0].length;
    return [{ kind, value: found.slice(1).find(Boolean) ?? found[0], gap, start, end }, ...cut(text, end)];
  }
  return [];
}

function scan(text) {
  if (typeof text !== "string") throw refusal("bad_argument");
  if ([...text].length > GRAMMAR.max_length) throw refusal("too_long", [GRAMMAR.max_length]);
  const typed = text.replace(pattern("invisible", "g"), "").replace(pattern("space", "g"), " ").replace(/^ | $/g, "");
  const plain = typed
    .replace(pattern("wide", "g"), (wide) => String.fromCharCode(wide.charCodeAt() - 0xfee0))
    .replace(/./g, (each) => Object.keys(GRAMMAR.look_alikes).find((key) => GRAMMAR.look_alikes[key].includes(each)) ?? each);
  let threads = [...plain.matchAll(pattern("thread", "g"))];
  const certain = threads.filter((each) => !matchAt(pattern("steel", "y"), plain, each.index));
  if (certain.length) threads = certain;
  const [thread, second] = threads;
  const covered = list(Object.keys(FAMILIES));
  for (const kind of ["pipe", "inch", "special"]) {
    const found = pattern(kind).exec(plain);
    if (!found) continue;
    const foreign = typed.slice(found.index, found.index + found[0].length);
    throw thread && kind !== "special" ? refusal("two_threads", [thread[0], foreign]) : refusal(`not_covered.${kind}`, [foreign, covered]);
  }
  if (second) throw refusal("two_threads", [thread[0], second[0]]);
  const family = Object.values(FAMILIES).find((each) => each.name.toLowerCase() === thread?.[1].toLowerCase());
  if (!family) throw refusal("no_thread", [typed, covered]);
  const before = cut(plain.slice(0, thread.index), 0);
  return { typed, family, fine: /^MF/i.test(thread[0]), diameter: micrometres(thread[2]), before, after: cut(plain, thread.index + thread[0].length) };
}

const number = (text) => +text.replace(",", ".");
const equals = (text, um) => Math.abs(number(text) * 1000 - um) < 1e-6;

function micrometres(text) {
  const um = Math.round(number(text) * 1000);
  if (um < 1 || um >= 9999999 || !equals(text, um)) throw refusal("bad_number", [text]);
  return um;
}
