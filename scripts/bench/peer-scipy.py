"""Prints the seconds that SciPy takes for the distances and the assignment, and the least cost."""
import sys
import time

import numpy
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

rows = numpy.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
started = time.perf_counter()
costs = cdist(rows[rows[:, 1] == 0, 2:], rows[rows[:, 1] == 1, 2:])
least = costs[linear_sum_assignment(costs)].sum()
print(time.perf_counter() - started, least)
