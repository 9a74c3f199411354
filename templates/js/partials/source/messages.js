// Mirrors generator/runtime/messages.py.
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
