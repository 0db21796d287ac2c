"""Expands differences in the gaps with SymPy. Usage: expand.py COST K SPLITS. Prints the seconds a split."""
import random
import sys
import time

import sympy

k, splits = int(sys.argv[2]), int(sys.argv[3])
members = sympy.symbols(f"x1:{k + 1}")
text = sys.argv[1].replace("^", "**")
if "d" in text:
    pair = sympy.Lambda(sympy.Symbol("d"), sympy.sympify(text))
    cost = sum(pair(high - low) for i, low in enumerate(members) for high in members[i + 1 :])
else:
    cost = sympy.sympify(text)
gaps = sympy.symbols(f"g0:{2 * k}")
points = [sum(gaps[: i + 1]) for i in range(2 * k)]


def both(first):
    second = [i for i in range(2 * k) if i not in first]
    return sum(cost.xreplace({x: points[i] for x, i in zip(members, side)}) for side in (first, second))


random.seed(1)
sorted_cost = sympy.expand(both(range(k)))
started = time.perf_counter()
for _ in range(splits):
    difference = sympy.expand(both([0] + sorted(random.sample(range(1, 2 * k), k - 1))) - sorted_cost)
    assert all(c >= 0 for c in difference.as_coefficients_dict().values())
print((time.perf_counter() - started) / splits)
