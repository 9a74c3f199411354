// Mirrors generator/runtime/messages.py. R40, GRAMMAR and FAMILIES come from module.js.j2.
class ThreadError extends Error {
  name = "ThreadError";
  constructor(message, code) {
    super(message);
    this.code = code;
  }
}

const say = (key, ...values) => GRAMMAR.messages[key].replace(/\{(\d)\}/g, (_, at) => values[at]);
const refusal = (key, values = [], hint = "") =>
  new ThreadError(`${say(key, ...values)} ${hint}`.trimEnd(), key.split(".")[0]);
const mm = (um) => String(um / 1000);
const list = (items) => [...items].join(", ");
const record = (keys, values) => Object.fromEntries(keys.map((key, at) => [key, values[at]]));
const mapValues = (object, change) => record(Object.keys(object), Object.values(object).map(change));
