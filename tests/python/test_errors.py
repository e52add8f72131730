"""Errors and warnings are Python's, and in Python's terms."""

from pathlib import Path

import pytest

import boxcover

EDGES = [(0, 1), (1, 2)]


@pytest.mark.parametrize(
    ("call", "kind", "message"),
    [
        (lambda: boxcover.info("absent.csv"), FileNotFoundError, "absent.csv"),
        (
            lambda: boxcover.info("ecoli"),
            FileNotFoundError,
            r'boxcover\.networks\("ecoli", download=True\)',
        ),
        (lambda: boxcover.info("."), (OSError), r"\."),
        (lambda: boxcover.info(EDGES, min_weight=1), ValueError, "name them with weight="),
        (lambda: boxcover.info(EDGES, min_weight="1"), TypeError, "min_weight= takes a number"),
        (lambda: boxcover.info(EDGES, min_wieght=1), TypeError, "did you mean min_weight="),
        (lambda: boxcover.info(EDGES, header=True), ValueError, "header= is for a file"),
        (lambda: boxcover.info(EDGES, out="absent/info.csv"), FileNotFoundError, "cannot write"),
        (lambda: boxcover.info(EDGES, out="/dev/full"), OSError, "cannot write"),
        (lambda: boxcover.info(EDGES, threads=0), ValueError, "threads: .* from 1"),
        (lambda: boxcover.info([]), ValueError, "no nodes|no edges|empty"),
        (lambda: boxcover.cover(EDGES, 3, method="gredy"), ValueError, "did you mean greedy"),
        (lambda: boxcover.cover(EDGES, 2.5), ValueError, "lengths="),
        (lambda: boxcover.cover(EDGES, 3, seed=-1), ValueError, "seed: "),
        (
            lambda: boxcover.cover(EDGES, 3, witness="w"),
            ValueError,
            'witness= needs method="optimal"',
        ),
        (lambda: boxcover.count(EDGES, box_sizes="x"), ValueError, "box_size: "),
        (lambda: boxcover.count(EDGES, runs=0), ValueError, "runs: "),
        (lambda: boxcover.verify(EDGES, [[0, 1, 2]], 2), ValueError, '"0".*"2"'),
        (lambda: boxcover.verify(EDGES, [[0, 1], [1, 2]], 2), ValueError, "two boxes"),
        (lambda: boxcover.verify(EDGES, [[0, 1]], 2), ValueError, '"2"'),
        (lambda: boxcover.verify(EDGES, [[0, 1], [9]], 2), ValueError, "node 9"),
        (lambda: boxcover.verify(EDGES, [[0, 1], [2]], 2, witness=[0, 1]), ValueError, '"0".*"1"'),
        (
            lambda: boxcover.generate("flower", mean_degree=2),
            ValueError,
            "no mean_degree=; it takes u=",
        ),
        (lambda: boxcover.generate("flower", generations=14, memory="1M"), MemoryError, "memory="),
        (
            lambda: boxcover.experiment("fig_comp_al"),
            FileNotFoundError,
            "did you mean fig_comp_all",
        ),
        (lambda: boxcover.experiment("fig_pn", wait=True), ValueError, "need slurm="),
    ],
)
def test_errors(call, kind, message):
    with pytest.raises(kind, match=message) as raised:
        call()
    assert "--" not in str(raised.value)


def test_options_are_keywords_and_the_users_text_stays():
    Path("a--b.csv").write_text("source,target,weight\nx,y,1\ny,z,--weight 2\n")
    with pytest.raises(ValueError, match="^a--b.csv:3: "):
        boxcover.read("a--b.csv", weight="weight")
    with pytest.raises(ValueError, match='"x --weight y"'):
        boxcover.verify([("x --weight y", "z"), ("z", "w")], [["x --weight y", "z", "w"]], 2)
    Path("seven.csv").write_text("source,target\n7,8\n007,9\n8,9\n")
    with pytest.raises(ValueError, match='(?s)pass spellings="merge" .*pass spellings="keep" '):
        boxcover.read("seven.csv")


def test_a_file_is_named_with_its_line():
    Path("bad.csv").write_text("source,target,weight\na,b,1\nb,c,heavy\n")
    with pytest.raises(ValueError, match="bad.csv:3"):
        boxcover.read("bad.csv", weight="weight")


def test_a_weight_that_would_not_count_warns():
    with pytest.warns(boxcover.BoxcoverWarning, match="still hops"):
        assert boxcover.info([(0, 1, 5)], weight="weight").diameter == 1


def test_a_warning_comes_once_from_the_callers_line():
    with pytest.warns(boxcover.BoxcoverWarning) as heard:
        network = boxcover.read([(0, 1), (1, None)])
        boxcover.cover([(0, 1), (1, None)], 2)
        boxcover.cover(network, 2)
    assert [warning.filename for warning in heard] == [__file__] * 2


def test_a_cover_by_lengths_is_not_verified_in_hops():
    edges = [(0, 1, 5.0)]
    found = boxcover.cover(edges, 6, lengths="direct")
    with pytest.raises(ValueError, match="lengths="):
        boxcover.verify(edges, found)
    assert boxcover.verify(edges, found, lengths="direct").boxes == 1
