"""A user's method, against the optimum."""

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
    ],
)
def test_a_faulty_method_gets_a_row(method, status, fault):
    (row,) = boxcover.benchmark(method, {"path": nx.path_graph(9)}, box_sizes=3)
    assert (row["network"], row["status"], row["boxes"], row["best"]) == ("path", status, None, 3)
    assert fault in row["fault"]


def test_ctrl_c_in_a_method_is_no_crash():
    def interrupted(graph, box_size):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        boxcover.benchmark(interrupted, nx.path_graph(30))
