"""Results as text, tables, pickles, plots and reports."""

import copy
import html.parser
import pickle
from pathlib import Path
from xml.etree import ElementTree

import igraph
import matplotlib.pyplot as plt
import networkx as nx
import pytest

import boxcover

RESULTS = {
    "684 nodes": boxcover.read,
    "diameter=32": boxcover.info,
    "which is optimal": lambda graph: boxcover.cover(graph, 5, method="optimal"),
    "box_size": boxcover.count,
    "valid": lambda graph: boxcover.verify(graph, boxcover.cover(graph, 3)),
    "dimension": boxcover.dimension,
    "two local dimensions": lambda graph: boxcover.spectrum(graph, nodes=True),
    "gamma=": boxcover.exponents,
    "keeps 683 of 1024": boxcover.skeleton,
    "boxes 172": lambda graph: boxcover.renormalize(graph, 3),
}


@pytest.mark.parametrize("text", RESULTS)
def test_a_result_shows_and_pickles(flower, text):
    result = RESULTS[text](flower)
    assert text in repr(result) and "<table" in result._repr_html_()
    for again in (pickle.loads(pickle.dumps(result)), copy.deepcopy(result)):
        assert repr(again) == repr(result)
        assert again.to_pandas().equals(result.to_pandas())


def test_a_damaged_pickle_is_refused(flower):
    state = flower.__getstate__()
    name, note, warnings, names, ends, _ = state["loaded"]
    for parts in [(names[:5], ends, None), (names, ends, b"1234"), ([], b"", None)]:
        with pytest.raises(ValueError, match="damaged"):
            copy.copy(flower).__setstate__(state | {"loaded": (name, note, warnings, *parts)})


def test_a_name_stays_text():
    found = boxcover.cover([("<script>", "=A1\x1b")], 2, out="cover.csv")
    assert "<script>" not in found._repr_html_() and "&lt;script&gt;" in found._repr_html_()
    assert "\x1b" not in repr(found.table)
    assert "'=A1" in Path("cover.csv").read_text()


def test_a_network_goes_to_networkx_whole():
    graph = nx.Graph([(1, (2, 3), {"weight": 4.0})])
    graph.add_node("alone")
    network = boxcover.read(graph, lengths="direct")
    assert nx.utils.graphs_equal(network.to_networkx(), graph)
    assert boxcover.read(network.to_pandas()).nodes == network.nodes


def test_the_plot_has_the_counts(flower):
    result = boxcover.dimension(flower, method="greedy", estimator="slope", control=True)
    _, (left, right) = plt.subplots(1, 2)
    assert result.plot(left) is left and left.get_yscale() == "log"
    assert list(left.lines[0].get_xdata()) == result.counts["box_size"]
    assert list(left.lines[0].get_ydata()) == pytest.approx(result.counts["mean"])
    rewired = result.plot(right, "control").lines[1]
    assert list(rewired.get_ydata()) == pytest.approx(result.control_counts["mean"])
    with pytest.raises(ValueError, match="panels"):
        result.plot(panel="balls")


@pytest.mark.parametrize(
    ("name", "start"), [("p.png", b"\x89PNG"), ("p.pdf", b"%PDF"), ("p.svg", b"<?xml")]
)
def test_a_plot_is_the_same_as_the_commands(flower, command, monkeypatch, name, start):
    boxcover.generate("flower", generations=5, out="flower.txt")
    monkeypatch.setenv("PATH", "")
    boxcover.dimension(flower, plot=name)
    command.text(f"dimension flower.txt --plot command-{name}")
    assert Path(name).read_bytes().startswith(start)
    assert Path(name).read_bytes() == Path(f"command-{name}").read_bytes()


class Page(html.parser.HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.ids, self.text = [], [], ""
        self.feed(Path(path).read_text())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.ids += [value for name, value in attributes if name == "id"]

    def handle_data(self, data):
        self.text += data


def test_the_report_needs_no_other_program_and_survives_pickling(monkeypatch):
    monkeypatch.setenv("PATH", "")
    graph = nx.relabel_nodes(nx.grid_2d_graph(12, 12), {(5, 5): "</svg><script>"})
    result = boxcover.dimension(graph, seed=3)
    pickle.loads(pickle.dumps(result)).report("report.html")
    page = Page("report.html")
    assert page.tags.count("svg") >= 6 and "script" not in page.tags
    assert len(set(page.ids)) == len(page.ids)
    assert result.summary in page.text
    assert "boxcover.dimension(graph, seed=3, report='report.html')" in page.text


def test_the_report_does_not_replace_the_network():
    Path("g.txt").write_text("a b\nb c\n")
    with pytest.raises(ValueError, match="report="):
        boxcover.dimension("g.txt").report("g.txt")


def test_a_label_is_never_markup():
    label = r"_a $\frac$ <b> & 100%"
    text = boxcover.experiment("fig_comp0", print=True)
    assert 'name: "fractal-model"' in text
    escaped = label.replace("\\", "\\\\")
    Path("mine.textproto").write_text(text.replace('"fractal-model"', f'"{escaped}"'))
    boxcover.experiment("mine.textproto", quick=True)
    (picture,) = Path("out").glob("*/*.svg")
    assert label in list(ElementTree.parse(picture).getroot().itertext())


def test_a_report_has_the_sections_that_are_asked_for(flower):
    boxcover.dimension(flower).report("two.html", sections=iter(["skeleton", "spectrum"]))
    boxcover.exponents(flower, report="one.html", seed=4)
    two, one = Page("two.html"), Page("one.html")
    assert {"spectrum", "exponents", "skeleton"} & set(two.ids) == {"spectrum", "skeleton"}
    assert {"spectrum", "exponents", "skeleton"} & set(one.ids) == {"exponents"}
    assert len(two.ids) == len(set(two.ids))
    assert "sections='skeleton,spectrum'" in two.text
    assert "boxcover.exponents(graph, seed=4, report='one.html')" in one.text


@pytest.mark.parametrize("lengths", [None, "direct"])
def test_the_skeleton_is_that_of_igraphs_betweenness(lengths):
    graph = nx.relabel_nodes(nx.les_miserables_graph(), lambda name: (name, 1))
    result = boxcover.skeleton(graph, lengths=lengths)
    peer = igraph.Graph.from_networkx(graph)
    values = peer.edge_betweenness(weights=lengths and "weight")
    expected = dict(zip(graph.edges, values, strict=True))
    assert result.betweenness == pytest.approx(expected, rel=1e-9, abs=1e-9)
    nx.set_edge_attributes(graph, expected, "load")
    most = nx.maximum_spanning_tree(graph, "load").size("load")
    assert sum(map(expected.get, result.edges)) == pytest.approx(most)
    assert nx.is_tree(result.network.to_networkx()) and result.network.nodes == tuple(graph)


def test_a_small_world_warns_that_it_has_no_spectrum():
    graph = nx.barabasi_albert_graph(3000, 2, seed=1)
    with pytest.warns(
        boxcover.BoxcoverWarning, match="not fractal, so its spectrum has no meaning"
    ):
        assert boxcover.spectrum(graph).verdict == "not-fractal"
    with pytest.raises(ValueError, match="strict=True"):
        boxcover.spectrum(graph, strict=True)
