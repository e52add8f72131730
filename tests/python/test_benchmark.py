"""A user's method, against the optimum."""

import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import networkx as nx
import pandas as pd
import pytest

import boxcover


def balls(graph, box_size):
    while graph:
        box = set(nx.ego_graph(graph, min(graph), (box_size - 1) // 2))
        graph.remove_nodes_from(box)
        yield box


def test_a_method_is_measured_against_the_optimum(command):
    boxcover.generate("flower", generations=4, out="flower.txt")
    table = boxcover.benchmark(balls, networks=["flower.txt"], out="trials.csv")
    optimum = [row for row in command.rows("count flower.txt --method optimal") if row["min"] >= 10]
    assert table["box_size"] == [row["box_size"] for row in optimum[1:]]
    for trial, row in zip(table, optimum[1:], strict=True):
        boxes = list(balls(nx.read_edgelist("flower.txt"), trial["box_size"]))
        assert (trial["status"], trial["boxes"], trial["best"]) == ("valid", len(boxes), row["min"])
        assert trial["excess"] == pytest.approx(len(boxes) / row["min"] - 1, abs=1e-4)
    assert pd.read_csv("trials.csv")["boxes"].tolist() == table["boxes"]


@pytest.mark.parametrize(
    ("method", "status", "fault"),
    [
        (lambda graph, size: [set(graph)], "invalid", "apart"),
        (lambda graph, size: [], "invalid", "no box"),
        (lambda graph, size: None, "invalid", "None"),
        (lambda graph, size: "cover.csv", "invalid", "path"),
        (lambda graph, size: 1 / 0, "crashed", "ZeroDivisionError"),
        (lambda graph, size: sys.exit(3), "crashed", "SystemExit: 3"),
    ],
)
def test_a_faulty_method_gets_a_row(method, status, fault):
    (row,) = boxcover.benchmark(method, {"path": nx.path_graph(9)}, box_sizes=3)
    assert (row["network"], row["status"], row["boxes"], row["best"]) == ("path", status, None, 3)
    assert fault in row["fault"]


def test_a_method_is_stopped_at_its_time_limit():
    def endless_at_three(graph, box_size):
        if box_size == 3:
            time.sleep(1000)
        return [{node} for node in graph]

    handler = signal.getsignal(signal.SIGALRM)
    table = boxcover.benchmark(
        endless_at_three, nx.path_graph(9), box_sizes=[3, 4], method_time_limit=0.5
    )
    assert table["status"] == ["timed-out", "valid"]
    assert table["fault"][0] == "it had not ended after 0.5 s"
    assert signal.getsignal(signal.SIGALRM) == handler
    assert signal.getitimer(signal.ITIMER_REAL) == (0, 0)
    with pytest.raises(ValueError, match="above 0"):
        boxcover.benchmark(endless_at_three, nx.path_graph(9), method_time_limit=0)


def test_a_method_that_cannot_be_stopped_is_timed_out_afterwards():
    def slow(graph, box_size):
        time.sleep(0.05)
        return [{node} for node in graph]

    with ThreadPoolExecutor() as pool:
        call = pool.submit(
            boxcover.benchmark, slow, nx.path_graph(9), box_sizes=3, method_time_limit=0.01
        )
    assert call.result()["status"] == ["timed-out"]


def test_a_rival_that_refuses_the_network_is_named():
    def singletons(graph, box_size):
        return [{node} for node in graph]

    with pytest.warns(boxcover.BoxcoverWarning, match="annealing is not ranked"):
        table = boxcover.benchmark(
            singletons, nx.path_graph(33_000), box_sizes=2, against=["annealing", "cbb"]
        )
    assert table["method"] == ["cbb", "singletons"]


def test_ctrl_c_in_a_method_is_no_crash():
    def interrupted(graph, box_size):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        boxcover.benchmark(interrupted, nx.path_graph(30))


def test_a_method_is_ranked_among_the_others():
    networks = {"path": nx.path_graph(60), "ring": nx.cycle_graph(60)}
    table = boxcover.benchmark(balls, networks, box_sizes=[3, 4, 5], against="all").to_pandas()
    overall = table[table["network"] == "all"].set_index("method")
    assert len(overall) == 18
    assert list(overall["rank"]) == sorted(overall["rank"])
    assert (overall.loc["optimal", "rank"], overall.loc["optimal", "excess"]) == (1, 0)
    odd = boxcover.benchmark(balls, networks, box_sizes=[3, 5])["excess"]
    assert overall.loc["balls", "excess"] == pytest.approx(sum(odd) / 4, abs=1e-3)


def test_a_method_is_ranked_among_the_published_rows():
    def optimum(graph, box_size):
        return boxcover.cover(graph, box_size, method="optimal")

    table = boxcover.benchmark(
        optimum, "fractal-model", against="published", method_runs=2, out="ranks.tex"
    )
    rows = {row["method"]: row for row in table}
    assert len(rows) == 18
    own = rows["optimum"]
    assert (own["rank"], own["excess"], own["sd"], own["time"]) == (1, 0, 0, "measured")
    assert rows["greedy"]["time"] == "scaled"
    assert Path("ranks.tex").read_text().startswith("\\begin{tabular}")
    with pytest.raises(ValueError, match="hash"):
        boxcover.benchmark(balls, nx.path_graph(40), against="published")
    with pytest.raises(ValueError, match="every method"):
        boxcover.benchmark(balls, "mesh", against=["published", "greedy"])
    with pytest.raises(TypeError, match="needs networks"):
        boxcover.benchmark(balls)


def test_every_published_model_is_found_by_its_name():
    def singletons(graph, box_size):
        return [{node} for node in graph]

    models = ["mesh", "critical-erdos-renyi", "barabasi-albert"]
    table = boxcover.benchmark(singletons, models, against="published", box_sizes=3)
    assert set(table["network"]) == {"all", *models}
    assert (table[17]["method"], table[17]["rank"], table[17]["sizes"]) == ("singletons", 18, 3)


def test_a_method_that_fails_or_has_a_rivals_name_keeps_its_own_row():
    def greedy(graph, box_size):
        return [set(graph)]

    table = boxcover.benchmark(greedy, nx.path_graph(40), against=["greedy"])
    assert (table["method"], table["rank"]) == (["greedy", "greedy (own)"], [1, None])
    with pytest.raises(ValueError, match="obca"):
        boxcover.benchmark(greedy, nx.path_graph(40), against="obcaa")


def test_parameters_and_edges_reach_the_core():
    star = nx.star_graph(30)
    asked = {"methods": "mcwr", "box_sizes": 3, "runs": 30}
    assert boxcover.count(star, parameters={"mcwr.p": 1}, **asked)["max"] == [1]
    assert boxcover.count(star, parameters="mcwr.p=0", **asked)["max"] != [1]
    assert boxcover.count(star, cover="edges")["min"] == [30, 1]
