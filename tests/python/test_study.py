"""Studies of objects, folders and stacks."""

import csv
import pickle
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.io
import scipy.sparse
import scipy.spatial
import scipy.stats

import boxcover


def connectomes(count, seed=1, nodes=60):
    random = np.random.default_rng(seed)
    places = random.random((count, nodes, 2))
    return np.array([np.exp(-scipy.spatial.distance_matrix(p, p)) for p in places])


def same_as_dimension(row, graph, **keywords):
    own = boxcover.dimension(graph, **keywords).table[0]
    return {name: row[name] for name in own} == own


@pytest.mark.parametrize("keywords", [{}, {"lengths": "inverse", "seed": 3}])
def test_each_row_of_a_sweep_is_what_dimension_gives(keywords):
    stack = connectomes(2).astype(np.float32)
    graph = nx.relabel_nodes(nx.from_numpy_array(stack[0]), lambda node: f"n{-node}")
    networks = {"dense": stack[0], "sparse": scipy.sparse.csr_array(stack[1]), "graph": graph}
    found = boxcover.study(networks, keep_strongest=[0.05, 0.1], **keywords)
    assert len(found.table) == 6
    for row in found.table:
        graph = networks[row["network"]]
        assert same_as_dimension(row, graph, keep_strongest=row["threshold"], **keywords)
    assert list(Path().iterdir()) == []


def test_a_network_keeps_its_lengths_but_has_no_weights_to_sweep():
    read = [boxcover.read(m, min_weight=0.8, lengths="inverse") for m in connectomes(2)]
    assert same_as_dimension(boxcover.study(read).table[1], read[1])
    with pytest.warns(boxcover.BoxcoverWarning, match="lost its weights"):
        boxcover.study(read, min_weight=0.8)
    with pytest.raises(ValueError, match="lengths for all its networks, or for none"):
        boxcover.study([read[0], nx.path_graph(5)])


def test_every_form_of_a_stack_gives_the_same_numbers(command):
    stack = connectomes(4)
    last = np.moveaxis(stack, 0, 2)
    for folder in "first", "last", "matlab":
        Path(folder).mkdir()
    np.save("first/all.npy", stack)
    np.save("last/all.npy", np.asfortranarray(last))
    scipy.io.savemat("matlab/all.mat", {"subjects": last})
    slopes = boxcover.study(stack, min_weight=0.8).table["slope"]
    for networks in last, list(stack), iter(stack), "first", ["last/all.npy"], Path("matlab"):
        assert boxcover.study(networks, min_weight=0.8).table["slope"] == slopes
    rows = command.rows("study first --min-weight 0.8 --out out")
    assert [(row["network"], row["slope"]) for row in rows] == [
        (f"all.npy/{i}", slope) for i, slope in enumerate(slopes)
    ]


def test_the_tests_agree_with_scipy():
    stack, labels = connectomes(11), ["a"] * 5 + ["b"] * 6
    found = boxcover.study(stack, groups=labels, min_weight=0.8)
    slopes = found.table["common_slope"]
    welch = scipy.stats.ttest_ind(slopes[:5], slopes[5:], equal_var=False)
    exact = scipy.stats.permutation_test(
        (slopes[:5], slopes[5:]),
        lambda a, b: abs(scipy.stats.ttest_ind(a, b, equal_var=False).statistic),
        alternative="greater",
    )
    row = found.comparison[0]
    assert row["p"] == pytest.approx(exact.pvalue, rel=1e-5)
    assert [row["low"], row["high"]] == pytest.approx(list(welch.confidence_interval()), abs=1e-6)

    curve = found.curves.to_pandas().query("network == '3'")
    first = found.table[3]
    curve = curve[curve.box_size.between(first["common_from"], first["common_to"])]
    line = np.polyfit(np.log(curve.corrected_size), np.log(curve["mean"]), 1)
    assert first["common_slope"] == pytest.approx(-line[0], abs=1e-4)


def test_every_form_of_the_groups_gives_the_same_comparison():
    stack = connectomes(6)
    networks = {f"#{i}.x": matrix for i, matrix in enumerate(stack)}
    frame = pd.DataFrame(
        {"network": list(networks), "group": [0, 1] * 3, "subject": list("aabbcc")}
    )
    frame.to_csv("groups.csv", index=False, quoting=csv.QUOTE_ALL)
    by_name = frame.set_index("network")
    found = [
        boxcover.study(networks, min_weight=0.8, **labels).comparison
        for labels in (
            {"groups": "groups.csv"},
            {"groups": frame},
            {"groups": frame.group, "subjects": np.array(frame.subject)},
            {"groups": by_name.group, "subjects": by_name.subject.to_dict()},
        )
    ]
    assert found[0]["design"] == ["paired"]
    assert found == found[:1] * 4
    with pytest.raises(ValueError, match="2 labels for 6 networks"):
        boxcover.study(stack, groups=[0, 1], min_weight=0.8)


def test_an_object_that_is_no_graph_gets_a_row():
    with pytest.warns(boxcover.BoxcoverWarning, match="2 of 3 rows have a fault"):
        found = boxcover.study([nx.path_graph(30), 7, "missing.txt"], out="out")
    assert [fault is None for fault in found.table["fault"]] == [True, False, False]
    assert pickle.loads(pickle.dumps(found)) == found
    with pytest.raises(TypeError, match="did you mean min_weight"):
        boxcover.study([7], min_wieght=1)


def test_a_study_of_objects_is_divided_and_repeated_as_any_other(command):
    networks = {"a": connectomes(3), "b": connectomes(3, seed=2)}
    whole = boxcover.study(networks, min_weight="0.7,0.8", out="whole")
    for shard in range(2):
        boxcover.study(networks, min_weight="0.7,0.8", out="parts", shard=(shard, 2))
    assert boxcover.study(networks, min_weight="0.7,0.8", out="parts", merge=True) == whole
    Path("whole").rename("moved")
    command.text("study moved/study.textproto --out again")
    for name in "networks.csv", "curves.csv", "comparison.csv", "report.html":
        assert len({Path(out, name).read_bytes() for out in ("moved", "parts", "again")}) == 1
    assert boxcover.study("moved/study.textproto") == whole
    assert whole.plot(panel="share").get_xlabel() == "least weight"


def test_a_grid_with_random_weights_falls_apart_at_one_half():
    grid = nx.grid_2d_graph(150, 150)
    weights = np.random.default_rng(1).random(grid.number_of_edges())
    nx.set_edge_attributes(grid, dict(zip(grid.edges, weights, strict=True)), "weight")
    found = boxcover.study([grid], keep_strongest=[0.45, 0.5, 0.55, 0.8], method="sampled")
    below, critical, above, well_above = found.table
    assert below["share"] < 0.2 and above["share"] > 0.8
    assert critical["low"] < 1.677 < critical["high"] < 2
    assert 1.677 < well_above["low"] < 2 < well_above["high"]
    assert "from 0.55 to 0.5." in found.summary or "from 0.5 to 0.45." in found.summary
