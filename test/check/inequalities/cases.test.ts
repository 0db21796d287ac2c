import { accepted, everyK, flawed, forged, positive, proof, tooLarge } from "../support/cases";
import { EVIDENT } from "../support/goals";
import { firstTuples } from "../support/truth";

const evident = (claim, count) => proof(3, claim, "cases", { goals: Array(count).fill(EVIDENT) });
const atK = (claim) => evident(claim, firstTuples(claim.k).length);
const NEGATIVE = "a case leaves a negative term";

accepted("a pair cost", evident(everyK("d^2 + 7"), 2));
forged("a pair cost rises", NEGATIVE, evident(everyK("-d"), 2));
forged("a pair cost is superadditive", NEGATIVE, {
  ...evident(everyK("d^3 - 3*d^2 + 3*d"), 2),
  goals: [
    {
      hinges: ["2*v1 + v2 - 2"],
      cases: ["-1", "+1"].map((where) => ({ where, impossible: false, combination: "3/4*v2*h1^2" })),
    },
    EVIDENT,
  ],
});

accepted("a weight", evident({ weight: "-x*y + x^3" }, 1));
forged("a weight has the Monge property", NEGATIVE, evident({ weight: "x*y" }, 1));
accepted("a weight on positive scores", evident(positive({ weight: "-x^2*y^2" }), 1));
forged("on the reals, x may be negative", NEGATIVE, evident({ weight: "-x^2*y" }, 1));
forged("on the reals, y may be negative", NEGATIVE, evident({ weight: "-x*y^2" }, 1));
forged("x and y vary apart", NEGATIVE, evident(positive({ weight: "x*y^2 - x^2*y" }), 1));

accepted("a tuple cost", () => atK({ cost: "x3 - x1", k: 3 }));
forged("every split holds", NEGATIVE, () => atK({ cost: "x2 - x1", k: 3 }));
accepted("a tuple cost on positive scores", () => atK(positive({ cost: "x2^2 - x1^2", k: 2 })));
forged("on the reals, the lowest point may be negative", NEGATIVE, () => atK({ cost: "x2^2 - x1^2", k: 2 }));

flawed("there is no proof without a goal", "this claim has 2 goals", evident(everyK("d"), 3));
accepted("k = 6", () => atK({ cost: "x6", k: 6 }));
tooLarge("no larger k", "has k at most 6", evident({ cost: "x7", k: 7 }, 1));

accepted("a weight's sixth variable", {
  ...evident({ weight: "-x*y" }, 1),
  goals: [{ hinges: [], cases: [{ where: "", impossible: false, combination: "v3*v6" }] }],
});
accepted("a tuple cost's last gap", {
  ...evident({ cost: "x2", k: 2 }, 3),
  goals: [{ ...EVIDENT, hinges: ["v5"] }, EVIDENT, EVIDENT],
});
