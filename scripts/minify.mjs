// Writes templates/js/partials/logic.min.js, or the file given. It is committed, so generating needs no Node.
import { readFileSync, writeFileSync } from "node:fs";
import { minify } from "terser";

const PARTS = ["messages", "formulas", "unpack", "family", "classes", "scanner", "designation", "result"];
const folder = new URL("../templates/js/partials/source/", import.meta.url);
const body = PARTS.map((part) => readFileSync(new URL(`${part}.js`, folder), "utf8")).join("\n")
  // Nothing assigns to a constant, and one keyword compresses better than two.
  .replace(/\bconst\b/g, "let");

const { code } = await minify(`logic = ((R40, GRAMMAR, FAMILIES) => {${body}; return { ThreadError, classes, lookup, sizes, tables }; });`, {
  ecma: 2022,
  module: true,
  keep_classnames: true,
  compress: { passes: 2 },
  // Properties that appear neither in the data nor in a result.
  mangle: { properties: { builtins: true, regex: /^(after|before|column|crest|dash|diameter|end|fault|gap|kind|lines|start|typed|wanted)$/ } },
});
const heading = "{# Made from source/ by `make js`. Do not edit. #}";
const template = `${heading}\n{% raw %}${code.replace(/^logic=|;$/g, "")}{% endraw %}\n`;
writeFileSync(process.argv[2] ?? new URL("../logic.min.js", folder), template);
