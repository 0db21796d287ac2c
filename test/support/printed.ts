// Reads back what kmatch prints, and evaluates it in floating point. Each reader follows the rules of its language.
import { evaluate } from "mathjs";

/** `scope` has x as an array, and any of d, k, x1, x2, … */
export function valueOfPlain(text, scope) {
  const memberByMember = text.replace(/[*/^]/g, " .$&").replace(/\bpow\(/g, "dotPow(");
  return evaluate(memberByMember, { ...scope });
}

/** TeX as plain text. Juxtaposition is a product, and TeX itself refuses a double superscript. */
export function plainOfTex(tex) {
  let text = tex
    .replace(/x_\{(\d+)\}/g, " x$1 ")
    .replaceAll("\\cdot", "*")
    .replaceAll("\\allowbreak ", "");
  let earlier;
  while (text !== earlier) {
    earlier = text;
    text = text
      .replace(/\\operatorname\{(\w+)\}/, "\\$1")
      .replace(/\\frac\{(\d+)\}\{(\d+)\}/, "($1/$2)")
      .replace(/\\sqrt\{([^{}]*)\}/, "\\sqrt($1)")
      .replace(/\^\{([^{}]*)\}(?!\^)/, "^($1)");
  }
  const words = text.match(/\\[a-z]+|x\d+|\d+|\S/g);
  const endsValue = (word) => /^(\d+|[dkx]\d*|\))$/.test(word ?? "");
  const startsValue = (word) => /^(\d+|[dkx]\d*|\(|\\.*)$/.test(word);
  return words
    .map((word, place) => (endsValue(words[place - 1]) && startsValue(word) ? "*" : "") + word.replace("\\", ""))
    .join(" ");
}

const total = (values) => values.reduce((sum, value) => sum + value, 0);

const OF_COQ = {
  ...{ sqrt: Math.sqrt, exp: Math.exp, ln: Math.log, cosh: Math.cosh, tanh: Math.tanh, Rabs: Math.abs, sum: total },
  Rmax: (one) => (other) => Math.max(one, other),
  Rmin: (one) => (other) => Math.min(one, other),
  power: (base) => (exponent) => base ** exponent,
  Rpower: (base) => (exponent) => base ** exponent,
  inverse: (value) => 1 / value,
  mean_of: (values) => total(values) / values.length,
  map: (change) => (values) => values.map((value) => change(value)),
  length: (values) => values.length,
  INR: (count) => count,
};

/** Application binds first, then ^ to the right, then a sign, * and /, and + and −. */
export function valueOfCoq(text, scope) {
  const words = text.match(/=>|[\w.]+|\S/g);
  const accept = (...wanted) => wanted.includes(words[0]) && words.shift();
  const OPERATIONS = { "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b, "/": (a, b) => a / b };
  function chain(signs, next) {
    let value = next();
    for (let sign = accept(...signs); sign; sign = accept(...signs)) {
      const [left, right, operation] = [value, next(), OPERATIONS[sign]];
      value = (names) => operation(left(names), right(names));
    }
    return value;
  }
  function atom() {
    const word = words.shift();
    if (word !== "(") return (names) => names[word] ?? Number(word);
    const isFunction = accept("fun") && accept("v") && accept("=>");
    const inner = sum();
    words.shift();
    return isFunction ? (names) => (v) => inner({ ...names, v }) : inner;
  }
  function power() {
    const atoms = [atom()];
    while (/^[\w(]/.test(words[0] ?? "")) atoms.push(atom());
    const base = (names) => atoms.map((one) => one(names)).reduce((called, argument) => called(argument));
    const exponent = accept("^") && power();
    return exponent ? (names) => base(names) ** exponent(names) : base;
  }
  function signed() {
    const inner = accept("-") && signed();
    return inner ? (names) => -inner(names) : power();
  }
  const sum = () => chain(["+", "-"], () => chain(["*", "/"], signed));
  return sum()({ ...OF_COQ, ...scope });
}

/** A term of SMT-LIB without roots. */
export function valueOfSmt(text, scope) {
  const tree = JSON.parse(
    text
      .replace(/[^\s()]+/g, '"$&"')
      .replaceAll("(", "[")
      .replaceAll(")", "]")
      .replaceAll(" ", ","),
  );
  function valueOf(node, names) {
    if (!Array.isArray(node)) return names[node] ?? Number(node);
    const [head, ...rest] = node;
    if (head === "let") {
      return valueOf(rest[1], {
        ...names,
        ...Object.fromEntries(rest[0].map(([name, term]) => [name, valueOf(term, names)])),
      });
    }
    const values = rest.map((term) => valueOf(term, names));
    const [a, b, c] = values;
    return {
      "+": total(values),
      "*": values.reduce((p, q) => p * q),
      "-": -a,
      "/": a / b,
      "<=": a <= b,
      ite: a ? b : c,
    }[head];
  }
  return valueOf(tree, scope);
}
