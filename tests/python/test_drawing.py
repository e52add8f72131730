"""Boxes on a map, and curves on the caller's axes."""

import pickle
import re
from pathlib import Path

import igraph
import matplotlib.pyplot as plt
import networkx as nx
import numpy as np
import pytest
from matplotlib.colors import to_hex

import boxcover


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


def streets():
    graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(12, 9), label_attribute="at")
    for _, data in graph.nodes(data=True):
        i, j = data.pop("at")
        data.update(x=10 + i / 50, y=60 + j / 100, name=f"<{i}&{j}>", lanes=i, lit=j > 3)
    graph.graph["crs"] = "epsg:4326"
    return graph


def colors_by_place(ax):
    dots = ax.collections[-1]
    return dict(
        zip(
            map(tuple, dots.get_offsets().tolist()), map(to_hex, dots.get_facecolors()), strict=True
        )
    )


def test_a_cover_as_graphml_keeps_the_attributes(command):
    graph = streets()
    nx.write_graphml(graph, "city.graphml")
    nx.write_gml(graph, "city.gml")
    nx.write_gexf(graph, "city.gexf")
    command.text("cover city.graphml --box-size 5 --out command.graphml")
    for source in graph, "city.gml", "city.gexf", igraph.Graph.from_networkx(graph), None:
        if source is not None:
            boxcover.cover(source, 5, out="python.graphml")
        written = nx.read_graphml("command.graphml" if source is None else "python.graphml")
        for (_, own), (_, kept) in zip(
            graph.nodes(data=True), written.nodes(data=True), strict=True
        ):
            assert own.items() <= kept.items() and "box" in kept
    assert written.graph["crs"] == "epsg:4326"
    assert igraph.Graph.Read_GraphML("command.graphml").vs["lanes"][-1] == 11


def test_boxes_are_drawn_at_the_coordinates_with_linked_ones_apart():
    graph = streets()
    nx.write_graphml(graph, "city.graphml")
    for source in graph, "city.graphml":
        cover = pickle.loads(pickle.dumps(boxcover.cover(source, 4)))
        ax, box_of = cover.plot(), list(cover.box_of.values())
        color_at = colors_by_place(ax)
        for a, b in graph.edges:
            first, second = (color_at[graph.nodes[n]["x"], graph.nodes[n]["y"]] for n in (a, b))
            assert (first == second) == (box_of[a] == box_of[b])
        assert ax.get_aspect() == pytest.approx(2, rel=0.01)


def test_there_are_as_many_colours_as_linked_boxes_need():
    graph = nx.complete_graph(30)
    cover = boxcover.cover(graph, 1)
    assert len(set(colors_by_place(cover.plot(pos=nx.circular_layout(graph))).values())) == 30
    with pytest.raises(ValueError, match="pass pos="):
        cover.plot()
    with pytest.warns(boxcover.BoxcoverWarning, match="28 nodes have no coordinates"):
        cover.plot(pos={0: (0, 0), 1: (1, 1)})
    assert (2, 1) in colors_by_place(boxcover.cover(nx.grid_2d_graph(3, 2), 2).plot())


def test_the_report_draws_a_map_with_north_at_the_top():
    boxcover.dimension(streets()).report("report.html")
    page = Path("report.html").read_text()
    dots = np.array(re.findall(r'<circle cx="(\d+)" cy="(\d+)"', page), float)
    assert "at its own coordinates" in page
    assert len(set(dots[:, 0])) == 12 and len(set(dots[:, 1])) == 9
    assert dots[0, 0] < dots[-1, 0] and dots[0, 1] > dots[-1, 1]


def test_overlaid_curves_differ_and_take_a_style(flower):
    first, second = boxcover.dimension(flower), boxcover.dimension(nx.grid_2d_graph(20, 20))
    ax = first.plot()
    drawn = len(ax.lines)
    second.plot(ax)
    assert to_hex(ax.lines[0].get_color()) != to_hex(ax.lines[drawn].get_color())

    ax = first.plot(label="flower", color="purple", marker="x")
    assert {line.get_color() for line in ax.lines} == {"purple"}
    assert ax.lines[0].get_marker() == "x"
    second.plot(ax, label="grid", ms=9)
    assert [text.get_text() for text in ax.get_legend().get_texts()] == ["flower", "grid"]
    assert boxcover.spectrum(flower).plot(c="red").lines[0].get_color() == "red"
