// Mirrors generator/runtime/formulas.py.
const SLACK = 1e-9;
const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": Math.pow,
  "<": (a, b) => a < b - SLACK,
  "<=": (a, b) => a <= b + SLACK,
  "==": (a, b) => Math.abs(a - b) <= SLACK,
  and: (a, b) => !!(a && b),
  or: (a, b) => !!(a || b),
  radians: (a) => (a * Math.PI) / 180,
};

const nearest = (value) => Math.sign(value) * Math.floor(Math.abs(value) + 0.5 + SLACK) + 0;

// A symbol with no value is NaN, which spreads to whatever depends on it.
function evaluate(tree, at) {
  if (typeof tree === "string") return at[tree] ?? exact(tree, at);
  if (!tree.map) return tree;
  const [operator, ...operands] = tree;
  if (operator === "printed") {
    at = { ...at, grade: operands[1] || at.grade };
    return tabulated(operands[0], at) ?? rounded(operands[0], at);
  }
  const values = operands.map((each) => evaluate(each, at));
  const value = +(OPERATIONS[operator] ?? Math[operator])(...values);
  return [value, ...values].every(Number.isFinite) ? value : NaN;
}

const pieceOf = (symbol, at) =>
  at.size.family.formulas[symbol]?.find((each) => (!each[0] || each[0] === at.position) && evaluate(each[1], at));

const exact = (symbol, at) => evaluate(pieceOf(symbol, at)?.[2] ?? NaN, at);

function rounded(symbol, at) {
  const value = exact(symbol, at);
  const dash = pieceOf(`${symbol}_dash`, at);
  if (isNaN(value) || (dash && evaluate(dash[2], at) !== 0)) return NaN;
  const rule = pieceOf(symbol, at)[3];
  if (typeof rule !== "string") return +(nearest(value / rule) * rule).toFixed(9);
  if (rule === "none" || !value) return value;
  if (rule === "3 digits") return +value.toPrecision(3);
  const decade = 10 ** Math.floor(Math.log10(Math.abs(value) / R40[0]));
  const distance = (each) => Math.abs(each - Math.abs(value) / decade);
  const preferred = [...R40, R40[0] * 10].reduce((a, b) => (distance(a) < distance(b) - SLACK ? a : b)) * decade;
  return Math.sign(value) * asPrinted(preferred);
}

// The tables drop decimals from 10 on, and take halves to the even neighbour.
function asPrinted(preferred) {
  const perUnit = preferred < 10 ? 10 : 1;
  const steps = +(preferred * perUnit).toFixed(6);
  return Math.round(steps % 2 === 0.5 ? steps - 1 : steps) / perUnit;
}
