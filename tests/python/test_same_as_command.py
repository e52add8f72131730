"""For the same input and seed, each function gives what its subcommand does."""

import inspect
import os
import re
import subprocess
import typing
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest

import boxcover
from boxcover._analysis import function_of


def rows_of(table):
    return [{name: cell for name, cell in row.items() if name != "seconds"} for row in table]


@pytest.fixture
def weighted():
    """A graph, and its file with the nodes in the same order."""
    random = np.random.default_rng(5)
    graph = nx.Graph()
    for a, b in boxcover.generate("flower", generations=5).edges:
        graph.add_edge(f"n{a}", f"n{b}", weight=int(random.integers(4, 9)) / 4)
    graph.add_edge("far", "apart", weight=1.0)
    nx.write_graphml(graph, "g.graphml")
    return graph


KINDS = {
    "path": lambda graph: Path("g.graphml"),
    "read": lambda graph: boxcover.read("g.graphml"),
    "networkx": lambda graph: graph,
    "igraph": lambda graph: igraph.Graph.from_networkx(graph, vertex_attr_hashable="name"),
    "sparse": nx.to_scipy_sparse_array,
    "dense": nx.to_numpy_array,
    "frame of a matrix": nx.to_pandas_adjacency,
    "dict": nx.to_dict_of_dicts,
}
READINGS = {
    "": {},
    "--lengths inverse --weight weight": {"lengths": "inverse", "weight": "weight"},
    "--min-weight 1.25 --component largest": {"min_weight": 1.25, "component": "largest"},
}


@pytest.mark.parametrize("flags", READINGS)
@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_graph(command, weighted, kind, flags):
    graph, options = KINDS[kind](weighted), READINGS[flags]
    assert rows_of(boxcover.info(graph, **options).table) == command.rows(f"info g.graphml {flags}")
    found = boxcover.cover(graph, 4, method="cbb", seed=9, **options)
    rows = command.rows(f"cover g.graphml --box-size 4 --method cbb --seed 9 {flags}")
    nodes = list(weighted)
    named = {nodes[n] if kind in ("sparse", "dense") else n: b for n, b in found.box_of.items()}
    assert named == {row["node"]: row["box"] for row in rows}


@pytest.mark.parametrize(
    "convert",
    [
        lambda frame: frame,
        lambda frame: frame.to_numpy(),
        lambda frame: frame.set_axis(range(3), axis="columns"),
        lambda frame: frame.itertuples(index=False),
        lambda frame: frame.to_records(index=False),
        lambda frame: {(a, b): w for a, b, w in frame.itertuples(index=False)},
    ],
)
def test_every_kind_of_edge_list(command, weighted, convert):
    numbered = nx.convert_node_labels_to_integers(weighted)
    frame = nx.to_pandas_edgelist(numbered).sample(frac=1, random_state=1)
    frame.to_csv("g.csv", index=False)
    found = boxcover.cover(convert(frame), 2.5, lengths="direct", seed=3)
    assert rows_of(found.table) == command.rows(
        "cover g.csv --box-size 2.5 --lengths direct --seed 3"
    )


@pytest.mark.parametrize("method", ["greedy", "memb", "random", "sampled", "optimal"])
def test_cover(command, weighted, method):
    found = boxcover.cover(weighted, 5, method=method, seed=4, out="python.graphml")
    line = f"cover g.graphml --box-size 5 --method {method} --seed 4"
    assert rows_of(found.table) == command.rows(line)
    command.text(f"{line} --out command.graphml")
    assert Path("python.graphml").read_text() == Path("command.graphml").read_text()


def test_verify(command, weighted):
    found = boxcover.cover(weighted, 5, method="optimal", out="c.csv", witness="w.csv")
    assert found.witness == set(pd.read_csv("w.csv")["node"])
    expected = command.rows("verify g.graphml c.csv --box-size 5 --witness w.csv")
    for checked in [
        boxcover.verify(weighted, found),
        boxcover.verify(weighted, found.boxes, 5, witness=found.witness),
        boxcover.verify(weighted, found.box_of, 5, witness=Path("w.csv")),
        boxcover.verify(weighted, "c.csv", 5, witness="w.csv"),
    ]:
        assert rows_of(checked.table) == expected


def test_count(command, weighted):
    table = boxcover.count(weighted, methods=["greedy", "memb"], box_sizes=[3, 5], runs=100, seed=2)
    line = "count g.graphml --method greedy,memb --box-size 3,5 --runs 100 --seed 2"
    assert rows_of(table) == command.rows(line)
    assert rows_of(boxcover.count(weighted, threads=1)) == command.rows("count g.graphml")


@pytest.mark.parametrize(
    ("flags", "options"),
    [
        ("--control", {"control": True}),
        ("--lengths inverse --seed 3", {"lengths": "inverse", "seed": 3}),
        (
            "--method cbb --fit-range 3-19 --runs 4",
            {"method": "cbb", "fit_range": (3, 19), "runs": 4},
        ),
    ],
)
def test_dimension(command, weighted, flags, options):
    result = boxcover.dimension(weighted, counts="python.csv", **options)
    (row,) = command.rows(f"dimension g.graphml --counts command.csv {flags}")
    assert {name: getattr(result, name) for name in row} == row
    assert Path("python.csv").read_text() == Path("command.csv").read_text()
    assert result.counts["mean"] == pd.read_csv("command.csv")["mean"].tolist()


@pytest.mark.parametrize(
    ("flags", "options"),
    [
        ("", {}),
        (
            "--q -5,0.5,2 --method memb --seed 3",
            {"q": np.array([-5, 0.5, 2]), "method": "memb", "seed": 3},
        ),
        ("--q 0:3 --lengths inverse", {"q": range(4), "lengths": "inverse"}),
    ],
)
def test_spectrum(command, weighted, flags, options):
    result = boxcover.spectrum(weighted, nodes="python.graphml", **options)
    rows = command.rows(f"spectrum g.graphml --nodes command.graphml {flags}")
    assert rows_of(result.table) == rows
    assert (result.dimension, result.verdict) == ([row["dimension"] for row in rows], "bifractal")
    assert Path("python.graphml").read_text() == Path("command.graphml").read_text()
    written = nx.read_graphml("command.graphml")
    assert result.local_dimensions == nx.get_node_attributes(written, "local_dimension")
    assert all(weighted.edges[a, b]["weight"] == w for a, b, w in written.edges(data="weight"))


def test_exponents(command, weighted):
    result = boxcover.exponents(weighted, method="sampled", seed=2)
    rows = command.rows("exponents g.graphml --method sampled --seed 2")
    assert rows_of(result.table) == rows
    assert result.gamma == rows[1]["value"] == pytest.approx(3, rel=0.05)


@pytest.mark.parametrize(
    ("flags", "options"),
    [("", {}), ("--lengths direct", {"lengths": "direct"}), ("--sources 9", {"sources": 9})],
)
def test_skeleton(command, weighted, flags, options):
    result = boxcover.skeleton(weighted, **options)
    line = f"skeleton g.graphml --betweenness b.csv --counts c.csv {flags}"
    assert rows_of(result.table) == command.rows(f"{line} --format csv")
    assert result.sampled_sources == options.get("sources")
    listed = {(a, b): value for a, b, value, _ in pd.read_csv("b.csv").itertuples(index=False)}
    assert result.betweenness == pytest.approx(listed, abs=1e-6)
    pd.testing.assert_frame_equal(result.counts.to_pandas(), pd.read_csv("c.csv"))
    sizes, proven = result.counts["box_size"][3:6], result.counts["skeleton_boxes"][3:6]
    assert boxcover.count(result.network, methods="optimal", box_sizes=sizes)["min"] == proven


@pytest.mark.parametrize("lengths", [None, "direct"])
def test_renormalize(command, weighted, lengths):
    flags = f"--lengths {lengths}" if lengths else ""
    result = boxcover.renormalize(weighted, 3, steps=2, lengths=lengths)
    line = f"renormalize g.graphml --box-size 3 --steps 2 {flags}"
    command.text(f"{line} --map map.csv --boxes boxes.csv --out boxes.txt")
    assert result.box_of == dict(pd.read_csv("map.csv").itertuples(index=False))
    pd.testing.assert_frame_equal(result.to_pandas(), pd.read_csv("boxes.csv"))
    assert rows_of(boxcover.count(result.network)) == command.rows(f"count boxes.txt {flags}")
    scaling = boxcover.renormalize(weighted, [3, 5], scaling=True, lengths=lengths)
    assert rows_of(scaling) == command.rows(
        f"renormalize g.graphml --box-size 3,5 --scaling {flags}"
    )


def test_generate(command):
    network = boxcover.generate("erdos-renyi", nodes=300, mean_degree=2.5, seed=7, out="python.txt")
    assert Path("python.txt").read_text() == command.text(
        "generate erdos-renyi --nodes 300 --mean-degree 2.5 --seed 7"
    )
    assert rows_of(boxcover.cover(network, 3).table) == command.rows(
        "cover python.txt --box-size 3"
    )


def test_a_model_with_lengths(command):
    network = boxcover.generate("carletti-righi", generations=4, out="model.txt")
    assert rows_of(boxcover.count(network)) == command.rows("count model.txt")
    by_lengths = boxcover.count(network, lengths="direct", weight="weight")
    assert rows_of(by_lengths) == command.rows("count model.txt --lengths direct")


def test_networks(command):
    assert rows_of(boxcover.networks()) == command.rows("networks")


def test_experiment(command):
    table = boxcover.experiment("fig_comp_all", quick=True, seed=5, out="python")
    assert rows_of(table) == command.rows("experiment fig_comp_all --quick --seed 5 --out command")
    for file in ["summary.csv", "histogram.csv", "fig_comp_all.svg"]:
        made = [Path(folder, "fig_comp_all", file).read_text() for folder in ("python", "command")]
        assert made[0] == made[1]
    text = boxcover.experiment("fig_comp_all", print=True)
    assert text == command.text("experiment fig_comp_all --print")


def test_shards_merge_to_the_whole():
    for shard in [(0, 2), "1/2"]:
        assert len(boxcover.experiment("fig_pn", quick=True, shard=shard)) == 0
    merged = boxcover.experiment("fig_pn", quick=True, merge=True)
    assert rows_of(merged) == rows_of(boxcover.experiment("fig_pn", quick=True, out="whole"))


def test_the_scripts_for_slurm_run_the_packages_command():
    boxcover.experiment("fig_pn", quick=True, slurm=1, dry_run=True)
    for script in ("task.sh", "merge.sh"):
        path = Path("out/fig_pn/slurm/1", script)
        subprocess.run(["/bin/sh", path], env=os.environ | {"SLURM_ARRAY_TASK_ID": "0"}, check=True)
    assert "matplotlib" in Path("out/fig_pn/fig_pn.svg").read_text()


def keywords_of(function):
    names = set(inspect.signature(function).parameters)
    if "options" in names:
        (options,) = typing.get_args(function.__annotations__["options"])
        names |= options.__optional_keys__
    return names


def test_every_flag_is_a_keyword(command):
    subcommands = re.findall(r"^  ([a-z]+)  ", command.text("--help"), re.M)
    assert len(subcommands) >= 9
    for name in subcommands:
        flags = re.findall(r"^  --([a-z-]+)", command.text(f"{name} --help"), re.M)
        missing = {flag.replace("-", "_") for flag in flags} - keywords_of(getattr(boxcover, name))
        assert not missing, name
        assert "        threads: Threads" in getattr(boxcover, name).__doc__


def test_an_analysis_needs_no_python_of_its_own():
    flower = boxcover.generate("flower")
    found = function_of("exponents")(flower, seed=2)
    assert found.table == boxcover.exponents(flower, seed=2).table
    assert found.plot(panel="degrees").get_xlabel() == "degree"
