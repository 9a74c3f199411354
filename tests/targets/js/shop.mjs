// Reads [[function, designation, argument], ...] and prints a line of JSON for each: the answer or the refusal.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import { printAnswer } from "./answer.mjs";

const library = await import(pathToFileURL(process.argv[2]));

for (const [name, text, argument] of JSON.parse(readFileSync(0, "utf8"))) {
  // A result is plain data, so one that was stored must serve too.
  const result = text && JSON.parse(JSON.stringify(library.lookup(text, { extrapolate: true })));
  printAnswer(library, `${name} of ${text}`, () => library[name](result, argument));
}
