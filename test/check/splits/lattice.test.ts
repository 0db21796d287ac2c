import { accepted, flawed, forged, positive, proof, wrong } from "../support/cases";

const onLattice = (cost, k, points, ...sums) => proof(1, { cost, k }, "lattice", { points, sums });
const byChains = (claim) => proof(3, claim, "polynomial-lattice", { witnesses: [] });

// At k = 2 only the point (1, 1) differs from the sorted split, where abs has the coefficient 2.
accepted("abs", onLattice("abs", 2, "5", "2"));
accepted("a fraction", onLattice("1/3*x2", 2, "5", "1/3"));
accepted("squared, with a sum for each factor", onLattice("squared", 2, "5", "2", "5"));
forged("no coefficient is negative", "gap 2 has a negative coefficient", onLattice("-d", 2, "5", "-2"));
forged("the cost has linear forms", "only linear costs and the squared one", onLattice("d^2 - d", 2, "5", "0"));
flawed("the points are counted", "the number of lattice points is untrue", onLattice("abs", 2, "6", "2"));
flawed("the sums are right", "the sums differ", onLattice("abs", 2, "5", "3"));

accepted("a polynomial on positive scores", byChains(positive({ cost: "-x1*x2*x3", k: 3 })));
wrong("on the reals it needs witnesses", "needs a witness", byChains({ cost: "-x1*x2*x3", k: 3 }));
wrong("chains are for a cost", "the lattice settles only a cost", byChains({ weight: "x*y", k: 2 }));
