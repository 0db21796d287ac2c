// Shows by cases that an expression with abs, min and max is non-negative wherever its variables v1, v2, … are.
//
// Hinge j is s_j = max(0, l_j), where l_j is a polynomial in the variables and the hinges before it. So s_j ≥ 0, and
// h_j = s_j − l_j ≥ 0. In the case l_j ≤ 0 the hinge is 0, which makes h_j = −l_j. In the case l_j ≥ 0 the hinge is l_j,
// and h_j stands for l_j instead.
import { indexOf } from "../claim/cost.js";
import type { Expression } from "../foundation/expression.js";
import * as P from "../foundation/polynomial.js";
import { malformedUnless, wrongUnless } from "../foundation/rejection.js";
import type { CaseProof } from "../reading/format.js";
import { readPolynomial, type Vocabulary } from "../reading/grammar.js";

const MAX_HINGES = 100;

/** A case as the certificate gives it. `where` is such as ["+2", "-5"]: l_2 ≥ 0 and l_5 ≤ 0. */
interface Given {
  readonly where: readonly string[];
  readonly impossible: boolean;
  readonly combination: P.Polynomial;
}

/** The goal, each l_j and each h_j, with the hinges that have been chosen so far replaced by their values. */
interface Situation {
  readonly goal: P.Polynomial;
  readonly forms: readonly P.Polynomial[];
  readonly known: readonly P.Polynomial[];
}

/** Names such as v3, whose number is at most the count given for their letter. */
function namesUpTo(counts: Readonly<Record<string, number>>): Vocabulary {
  return (name) => /^[vsh][1-9]\d*$/.test(name) && indexOf(name) <= counts[name[0]];
}

/** max(a, b) = a + max(0, b − a), min(a, b) = a − max(0, a − b), and |a| = 2·max(0, a) − a. */
function inHinges(expression: Expression, forms: readonly P.Polynomial[]): P.Polynomial {
  const numbers = new Map(forms.map((form, place) => [P.polynomialKey(form), place + 1]));
  function hingeOf(form: P.Polynomial): P.Polynomial {
    const number = numbers.get(P.polynomialKey(form));
    wrongUnless(number !== undefined, "a hinge that the cost needs is not listed");
    return P.variable(`s${number}`);
  }
  function flatten(part: Expression): P.Polynomial {
    if (part.kind === "polynomial") return part.polynomial;
    if ("inner" in part) {
      wrongUnless(part.kind === "abs", "cases settle only abs, min and max");
      const a = flatten(part.inner);
      return P.difference(P.product([P.whole(2), hingeOf(a)]), a);
    }
    const a = flatten(part.left);
    const b = flatten(part.right);
    if (part.kind === "max") return P.sum([a, hingeOf(P.difference(b, a))]);
    if (part.kind === "min") return P.difference(a, hingeOf(P.difference(a, b)));
    return part.kind === "sum" ? P.sum([a, b]) : P.product([a, b]);
  }
  return flatten(expression);
}

function inCase({ goal, forms, known }: Situation, hinge: number, isOn: boolean): Situation {
  const name = `s${hinge}`;
  const form = forms[hinge - 1];
  const value = isOn ? form : P.whole(0);
  function replaced(polynomial: P.Polynomial): P.Polynomial {
    if (!P.variablesOf(polynomial).includes(name)) return polynomial;
    return P.substitute(polynomial, (other) => (other === name ? value : P.variable(other)));
  }
  const nowKnown = isOn ? known.with(hinge - 1, form) : known;
  return { goal: replaced(goal), forms: forms.map(replaced), known: nowKnown.map(replaced) };
}

/**
 * A combination with no negative coefficient is non-negative, as all its variables are. If the goal exceeds it by terms
 * with no negative coefficient, the goal is non-negative. If −1 does, the case never occurs.
 */
function verifyCombination({ goal, known }: Situation, { impossible, combination }: Given): void {
  wrongUnless(!P.hasNegativeTerm(combination), "a combination has a negative term");
  const value = P.substitute(combination, (name) => (name[0] === "h" ? known[indexOf(name) - 1] : P.variable(name)));
  const remainder = P.difference(impossible ? P.whole(-1) : goal, value);
  wrongUnless(!P.hasNegativeTerm(remainder), "a case leaves a negative term");
}

/** The cases agree on their first `depth` choices. Either there is one with no more, or all go on with the same hinge. */
function verifyFrom(situation: Situation, cases: readonly Given[], depth: number): void {
  wrongUnless(cases.length > 0, "a case is missing");
  if (cases.length === 1 && cases[0].where.length === depth) return verifyCombination(situation, cases[0]);
  const hinge = Math.abs(Number(cases[0].where[depth]));
  const off = cases.filter(({ where }) => where[depth] === `-${hinge}`);
  const on = cases.filter(({ where }) => where[depth] === `+${hinge}`);
  const isDivided = hinge >= 1 && hinge <= situation.forms.length && off.length + on.length === cases.length;
  wrongUnless(isDivided && depth < situation.forms.length, "the cases do not divide by one hinge at a time");
  verifyFrom(inCase(situation, hinge, false), off, depth + 1);
  verifyFrom(inCase(situation, hinge, true), on, depth + 1);
}

export function verifyByHinges(goal: Expression, variables: number, { hinges, cases }: CaseProof): void {
  malformedUnless(hinges.length <= MAX_HINGES, `a goal has at most ${MAX_HINGES} hinges`);
  const forms = hinges.map((text, before) => readPolynomial(text, namesUpTo({ v: variables, s: before, h: 0 })));
  const known = forms.map((form, place) => P.difference(P.variable(`s${place + 1}`), form));
  const allNames = namesUpTo({ v: variables, s: forms.length, h: forms.length });
  const given = cases.map(({ where, impossible, combination }) => ({
    where: where === "" ? [] : where.split(" "),
    impossible,
    combination: readPolynomial(combination, allNames),
  }));
  verifyFrom({ goal: inHinges(goal, forms), forms, known }, given, 0);
}
