"""Solves the integer program on standard input with CP-SAT, on one thread. The argument is the time limit."""

import json
import math
import sys

from ortools.sat.python import cp_model

program = json.load(sys.stdin)
costs = program["costs"]
model = cp_model.CpModel()
variables = [model.NewIntVar(0, most, "") for most in program["most"]]
for row in program["constraints"]:
    total = cp_model.LinearExpr.WeightedSum([variables[v] for v in row["variables"]], row["factors"])
    model.Add(total == row["bound"] if row["exact"] else total >= row["bound"])
model.Minimize(cp_model.LinearExpr.WeightedSum(variables[: len(costs)], costs))

solver = cp_model.CpSolver()
solver.parameters.max_time_in_seconds = float(sys.argv[1])
solver.parameters.num_search_workers = 1
# The whole linear relaxation, from the start. By default a lone worker leaves much of it out, and proves far less.
solver.parameters.linearization_level = 2
solver.parameters.add_lp_constraints_lazily = False
status = solver.Solve(model)
if status in (cp_model.INFEASIBLE, cp_model.MODEL_INVALID):
    sys.exit(solver.StatusName(status))

answer = {"lowerBound": 0, "seconds": solver.WallTime()}
if status != cp_model.UNKNOWN:
    removed = [item for item in range(len(costs)) if solver.Value(variables[item])]
    answer.update(removed=removed, weight=sum(costs[item] for item in removed))
    answer["lowerBound"] = math.ceil(solver.BestObjectiveBound() - 1e-3)
print(json.dumps(answer))
