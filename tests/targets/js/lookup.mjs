// Reads [[text, extrapolate], ...] and prints a line of JSON for each: the result or the refusal.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const { lookup, ThreadError } = await import(pathToFileURL(process.argv[2]));

// JSON would turn both of these into something that looks right.
function strictly(key, value) {
  if (value === undefined || Number.isNaN(value) || Object.is(value, -0)) throw new TypeError(`${key} is ${value}`);
  return value;
}

for (const [text, extrapolate] of JSON.parse(readFileSync(0, "utf8"))) {
  try {
    console.log(JSON.stringify(lookup(text, { extrapolate }), strictly));
  } catch (error) {
    if (!(error instanceof ThreadError && error instanceof Error)) throw new Error(text, { cause: error });
    console.log(JSON.stringify({ code: error.code, error: error.message }));
  }
}
