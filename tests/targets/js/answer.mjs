// JSON would turn each of these into something that looks right.
function strictly(key, value) {
  const isOdd = typeof value === "number" && (!Number.isFinite(value) || Object.is(value, -0));
  if (value === undefined || isOdd) throw new TypeError(`${key} is ${value}`);
  return value;
}

/** A line of JSON: what `ask` returns, or its refusal. */
export function printAnswer({ ThreadError }, question, ask) {
  try {
    console.log(JSON.stringify(ask(), strictly));
  } catch (error) {
    if (!(error instanceof ThreadError && error instanceof Error)) throw new Error(question, { cause: error });
    console.log(JSON.stringify({ code: error.code, error: error.message }));
  }
}
