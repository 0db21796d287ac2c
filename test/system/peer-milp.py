"""For each problem on standard input: the most tuples, then the most members, then the least cost, by SciPy's milp."""
import json
import sys

import numpy
from scipy.optimize import LinearConstraint, milp
from scipy.sparse import lil_matrix


def best(problem):
    tuples = problem["tuples"]
    covers = lil_matrix((problem["rows"], len(tuples)))
    for column, members in enumerate(tuples):
        covers[members, column] = 1
    ones = numpy.ones(len(tuples))
    constraints = [LinearConstraint(covers.tocsr(), 0, 1), LinearConstraint(ones, 0, problem["most"])]

    def solve(costs):
        result = milp(costs, constraints=constraints, integrality=ones, options={"mip_rel_gap": 0})
        return result.x > 0.5

    for gains in (ones, numpy.array([len(members) for members in tuples])):
        reached = gains[solve(-gains)].sum()
        constraints.append(LinearConstraint(gains, reached, reached))
    costs = numpy.array(problem["costs"])
    chosen = solve(costs / max(costs.max(), 1e-300) * 1e6)
    while costs[chosen].sum() > 0:
        total = costs[chosen].sum()
        again = solve(numpy.minimum(costs / total, 2) * 1e6)
        if costs[again].sum() >= total:
            break
        chosen = again
    return numpy.flatnonzero(chosen).tolist()


print(json.dumps([best(problem) for problem in json.load(sys.stdin)]))
