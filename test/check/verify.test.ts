import { accepted, everyK, flawed, forged, proof, undecided } from "./support/cases";

for (const version of [1, 2, 3]) {
  accepted(`an undecided claim of version ${version}`, undecided(version, everyK("-d")));
  forged(
    `version ${version} shows its verdict`,
    'it says "proved" but shows "undecided"',
    proof(version, everyK("-d"), "none"),
  );
}
forged("a refutation is shown", 'it says "refuted" but shows "undecided"', {
  ...undecided(1, everyK("abs")),
  verdict: "refuted",
});

accepted("an undecided claim in R's notation", undecided(3, everyK("sd(x)")));
flawed(
  "no other method reads that notation",
  "does not read R's notation",
  proof(3, { cost: "sd(x)", k: 1 }, "single-split"),
);
