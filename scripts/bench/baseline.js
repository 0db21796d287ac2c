// The paper's method in plain JavaScript, with the arguments and output of baseline.c.
const [squared, k, splits] = [process.argv[2] === "squared", Number(process.argv[3]), Number(process.argv[4])];

function run(k, squared) {
  const first = Int32Array.from({ length: k }, (_, i) => i);
  const [u, v] = [new Int32Array(2 * k), new Int32Array(2 * k)];
  let total = 0;
  for (let split = 0; split < splits; split++) {
    for (let point = 0, a = 0; point < 2 * k; point++) {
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
      for (let point = 2 * k - 1, suffix = 0; point > 0; point--) {
        suffix += coefficients[point];
        if (suffix < 0) process.exit(1);
        total += suffix;
      }
    }
    let i = k - 1;
    while (i > 0 && first[i] === k + i) i--;
    for (let next = first[i] + 1; i < k; i++) first[i] = next++;
  }
  return total;
}

const started = performance.now();
const total = run(k, squared);
console.log((1e6 * (performance.now() - started)) / splits, total);
