// Reads [[schema path, document], ...] and prints whether ajv accepts each.
const { readFileSync } = require("node:fs");
const Ajv = require("ajv/dist/2020");

const ajv = new Ajv({ strict: true });
const verdicts = JSON.parse(readFileSync(0, "utf8")).map(([schema, document]) => ajv.validate(require(schema), document));
console.log(JSON.stringify(verdicts));
