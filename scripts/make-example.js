// Prints docs/example.csv: 62 made-up subjects from a seeded generator. No row describes a real person.
import { createRandom } from "../dist/base/random.js";

const random = createRandom(1805);
const around = (mean, spread) => mean + spread * (random.fraction() + random.fraction() + random.fraction() - 1.5);

console.log("id,site,sex,age,bmi");
for (let i = 1; i <= 62; i++) {
  const age = around(54, 26);
  const cells = [
    String(i).padStart(3, "0"),
    ["north", "south", "west"][random.below(3)],
    ["F", "M"][random.below(2)],
    i === 17 ? "NA" : age.toFixed(1),
    around(22 + age / 12, 7).toFixed(1),
  ];
  console.log(cells.join(","));
}
