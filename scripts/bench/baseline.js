// The paper's method in plain JavaScript, with the arguments and output of baseline.c.
const squared = process.argv[2] === "squared";
const k = Number(process.argv[3]);
const splits = Number(process.argv[4]);

function run(k, squared) {
  const first = Int32Array.from({ length: k }, (_, i) => i);
  const u = new Int32Array(2 * k);
  const v = new Int32Array(2 * k);
  let total = 0;
  for (let split = 0; split < splits; split++) {
    let a = 0;
    for (let point = 0; point < 2 * k; point++) {
      const inFirst = a < k && first[a] === point ? 1 : 0;
      const low = point < k ? 1 : 0;
      if (squared) {
        u[point] = inFirst - low;
        v[point] = 1 - inFirst - low;
      } else u[point] = 2 * ((inFirst ? a : point - a) - (low ? point : point - k));
      a += inFirst;
    }
    for (let form = 0; form < (squared ? 2 : 1); form++) {
      const coefficients = form ? v : u;
      let suffix = 0;
      for (let point = 2 * k - 1; point > 0; point--) {
        suffix += coefficients[point];
        if (suffix < 0) process.exit(1);
        total += suffix;
      }
    }
    let i = k - 1;
    while (i > 0 && first[i] === k + i) i--;
    first[i] += 1;
    for (let later = i + 1; later < k; later++) first[later] = first[later - 1] + 1;
  }
  return total;
}

const started = performance.now();
const total = run(k, squared);
console.log((1e6 * (performance.now() - started)) / splits, total);
