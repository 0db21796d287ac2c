"""Four controls for each case, within 2 years of age and 90 days, from file to file. Prints the pairs and their cost."""
import sys

import numpy
import pandas
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

RATIO = 4
WITHOUT_PARTNER = 1e6

table = pandas.read_csv(sys.argv[1])
age = table["age"].to_numpy()
day = pandas.to_datetime(table["index"]).to_numpy().astype("datetime64[D]").astype(int)
cases = numpy.flatnonzero(table["status"] == "case")
controls = numpy.flatnonzero(table["status"] == "control")
controls = controls[numpy.argsort(day[controls], kind="stable")]
control_days = day[controls]

# Each case has a row for each partner, and each row a column of its own that stands for having none.
columns, costs = [], []
for number, case in enumerate(cases):
    window = controls[slice(*numpy.searchsorted(control_days, [day[case] - 90, day[case] + 91]))]
    allowed = window[abs(age[window] - age[case]) <= 2]
    for copy in range(RATIO):
        columns.append(numpy.append(allowed, len(table) + RATIO * number + copy))
        costs.append(numpy.append(1 + abs(age[allowed] - age[case]), WITHOUT_PARTNER * (2 if copy == 0 else 1)))
starts = numpy.cumsum([0] + [len(row) for row in columns])
graph = csr_matrix((numpy.concatenate(costs), numpy.concatenate(columns), starts))
rows, partners = min_weight_full_bipartite_matching(graph)

is_real = partners < len(table)
owners, partners = rows[is_real] // RATIO, partners[is_real]
table["tuple"] = pandas.Series(numpy.unique(owners) + 1, index=cases[numpy.unique(owners)], dtype="Int64")
table.loc[partners, "tuple"] = owners + 1
table.to_csv(sys.argv[2], index=False)
print(len(partners), abs(age[partners] - age[cases[owners]]).sum())
