// Prints docs/cohort.csv: 300 made-up people, some of them cases, from a seeded generator. No row describes a real person.
import { createRandom } from "../dist/base/random.js";

const random = createRandom(214);
const around = (mean, spread) => mean + spread * (random.fraction() + random.fraction() + random.fraction() - 1.5);
const SMOKING = ["never", "never", "former", "current"];

console.log("id,status,age,sex,bmi,smoking");
for (let id = 1; id <= 300; id++) {
  const age = around(55, 24);
  const sex = ["F", "M"][random.below(2)];
  const bmi = around(26, 8);
  const smoking = SMOKING[random.below(SMOKING.length)];
  const risk = (age - 55) / 16 + (bmi - 26) / 10 + (smoking === "current" ? 1 : 0) - 2;
  const status = random.fraction() < 1 / (1 + Math.exp(-risk)) ? "case" : "control";
  console.log([id, status, age.toFixed(1), sex, bmi.toFixed(1), smoking].join(","));
}
