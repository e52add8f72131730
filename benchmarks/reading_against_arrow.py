"""Times loading ten million numbered edges, against Arrow's parsing them, each on one thread.

Run it where the wheel, NumPy and PyArrow are installed. The two take turns, and each time is the
median of five. boxcover also builds the graph and counts its components; Arrow only parses.
"""

import statistics
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import pyarrow
from pyarrow import csv

import boxcover

EDGES = 10_000_000
NODES = 2_000_000
TURNS = 5


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    result = work()
    elapsed = time.perf_counter() - start
    # Freeing it is no part of the work.
    del result
    return elapsed


def main() -> None:
    ends = np.random.default_rng(1).integers(NODES, size=(2, EDGES))
    table = pyarrow.table({"source": ends[0], "target": ends[1]})
    print("separator,seconds,arrow_seconds,ratio")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "edges.txt")
        for name, mark in (("comma", ","), ("space", " ")):
            csv.write_csv(table, path, csv.WriteOptions(delimiter=mark, quoting_header="none"))
            options = csv.ReadOptions(use_threads=False), csv.ParseOptions(delimiter=mark)
            load = partial(boxcover.read, path, threads=1)
            parse = partial(csv.read_csv, path, *options)
            turns = [(seconds(load), seconds(parse)) for _ in range(TURNS)]
            ours, arrows = map(statistics.median, zip(*turns, strict=True))
            print(f"{name},{ours:.2f},{arrows:.2f},{ours / arrows:.2f}", flush=True)


if __name__ == "__main__":
    main()
