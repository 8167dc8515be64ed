"""Finds igraph's exact feedback set of the graph on standard input. The argument is the time limit."""

import json
import signal
import sys
import time

import igraph

request = json.load(sys.stdin)
ends, weights = request["edges"], request["weights"]
graph = igraph.Graph(n=request["n"], edges=list(zip(ends[::2], ends[1::2])), directed=request["directed"])
find = graph.feedback_arc_set if request["remove"] == "edges" else graph.feedback_vertex_set

# igraph has no limit of its own, so an alarm ends the process.
signal.setitimer(signal.ITIMER_REAL, float(sys.argv[1]))
began = time.perf_counter()
removed = find(weights=weights, method="ip")
seconds = time.perf_counter() - began
signal.setitimer(signal.ITIMER_REAL, 0)

weight = sum(weights[item] for item in removed)
print(json.dumps({"removed": removed, "weight": weight, "lowerBound": weight, "seconds": seconds}))
