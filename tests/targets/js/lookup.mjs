// Reads [[text, extrapolate], ...] and prints a line of JSON for each: the result or the refusal.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import { printAnswer } from "./answer.mjs";

const library = await import(pathToFileURL(process.argv[2]));

for (const [text, extrapolate] of JSON.parse(readFileSync(0, "utf8"))) {
  printAnswer(library, text, () => library.lookup(text, { extrapolate }));
}
