import { accepted, flawed, forged, positive, proof, wrong } from "../support/cases";

const single = (claim) => proof(3, { k: 1, ...claim }, "single-split");
const UNDEFINED = "the cost is not shown to be defined";

for (const cost of ["-d", "sqrt(d)", "log(range + 1)", "abs(x1) + exp(x1)"]) accepted(cost, single({ cost }));
accepted("a logarithm of a positive score", single(positive({ cost: "log(x1)" })));

forged("k is 1", "only k = 1 has a single split", single({ cost: "-d", k: 2 }));
wrong("a logarithm is defined at distance 0", "a logarithm is taken", single({ cost: "log(d)" }));
wrong("so is an inverse", "an inverse is taken", single({ cost: "range^(-1)" }));
wrong("so is a power", "a power is taken", single({ cost: "sqrt(d - 1)" }));
flawed("a function of a real score may be undefined", UNDEFINED, single({ cost: "log(x1)" }));
flawed("so may one of a positive score", UNDEFINED, single(positive({ cost: "log(x1 - 1)" })));
