"""Edges and matrices in Python's own containers. None of this needs NumPy."""

import contextlib
import numbers
import reprlib
from array import array
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, chain, islice
from operator import itemgetter
from typing import Any, cast

from boxcover import _core
from boxcover._call import Call
from boxcover._options import is_list
from boxcover._sources.crossing import NO_NODE, Edges, Matrix, check_sole_weight, refuse_keywords

_TITLE = "list of edges"
_EDGES_AT_A_TIME = 1 << 16


def of_iterable(items: Iterable[Any], call: Call) -> Edges | Matrix:
    refuse_keywords(call, _TITLE, "columns")
    if isinstance(items, list | tuple) and _is_matrix(items, call):
        return _matrix_of(items, call)
    if call.keywords.get("input_format", "edgelist") != "edgelist":
        raise ValueError('for a list, input_format= is "edgelist", or "matrix" for rows of numbers')
    return edges_of(_listed(items, call), call)


def of_mapping(adjacency: Mapping[Any, Any], call: Call) -> Edges:
    """Takes {node: neighbours}, {node: {neighbour: weight or attributes}} or {edge: weight}."""
    refuse_keywords(call, "dict", "columns", "input_format")
    if all(isinstance(value, numbers.Number) for value in adjacency.values()):
        if not all(isinstance(edge, tuple) and len(edge) == 2 for edge in adjacency):
            raise TypeError("a dict of numbers must have a pair of nodes as each key")
        return edges_of([(*edge, weight) for edge, weight in adjacency.items()], call)

    def rows() -> Iterator[tuple[Any, ...]]:
        for node, neighbours in adjacency.items():
            if isinstance(neighbours, Mapping):
                yield from ((node, *item) for item in neighbours.items())
            elif is_list(neighbours):
                yield from ((node, neighbour) for neighbour in neighbours)
            else:
                raise TypeError(f"the neighbours of {reprlib.repr(node)} are not a collection")

    edges = edges_of(_listed(rows(), call), call, declared=list(adjacency))
    edges.title, edges.end_names = "dict of neighbours", None
    return edges


def _listed(items: Iterable[Any], call: Call) -> list[Sequence[Any]]:
    """Refuses an endless iterable once it is past the memory budget."""
    rows: list[Sequence[Any]] = []
    rest = iter(items)
    while block := list(islice(rest, _EDGES_AT_A_TIME)):
        if not set(map(type, block)) <= {tuple, list}:
            block = list(map(_row_of, block))
        rows += block
        # A tuple in a list takes several times the room of an edge in the core.
        call.job.check_edges(4 * len(rows))
    return rows


def _row_of(item: Any) -> Sequence[Any]:
    if not is_list(item):
        raise TypeError(f"an edge is a pair of nodes, not {reprlib.repr(item)}")
    if isinstance(item, set | frozenset) and len(item) != 2:
        raise ValueError(f"an edge has two ends, unlike {reprlib.repr(item)}")
    return tuple(islice(item, 5))


def _is_missing(node: object) -> bool:
    if node is None or type(node).__name__ in ("NAType", "NaTType"):
        return True
    return isinstance(node, numbers.Number) and node != node


def numbered(
    ends: Sequence[Hashable], declared: Iterable[Hashable] = ()
) -> tuple[list[Hashable], "array[int]"]:
    """The nodes as they first appear, and the number of each end."""
    if not declared and set(map(type, ends)) == {int}:
        # Ints past 64 bits take the general way.
        with contextlib.suppress(OverflowError):
            found, ids = _core.number_ends(array("q", cast(Sequence[int], ends)))
            return list(array("q", ids)), array("I", found)
    try:
        nodes = list(dict.fromkeys(chain(declared, ends)))
    except TypeError as error:
        raise TypeError(f"a node must be hashable: {error}") from error
    missing: list[Hashable] = []
    if not set(map(type, nodes)) <= {int, str, tuple}:
        missing = list(filter(_is_missing, nodes))
        nodes = [node for node in nodes if not _is_missing(node)]
    number_of = dict(zip(nodes, range(len(nodes)), strict=True)) | dict.fromkeys(missing, NO_NODE)
    return nodes, array("I", map(number_of.__getitem__, ends))


def edges_of(rows: Sequence[Sequence[Any]], call: Call, declared: Iterable[Hashable] = ()) -> Edges:
    widths = set(map(len, rows))
    if not widths <= {2, 3}:
        for row in rows:
            # NetworkX lists an edge of a multigraph with its key and then its attributes.
            if len(row) not in (2, 3) and not (len(row) == 4 and isinstance(row[3], Mapping)):
                raise ValueError(
                    f"an edge is two nodes and perhaps a weight, unlike {reprlib.repr(row)}"
                )
    nodes, ends = numbered(list(chain.from_iterable(map(itemgetter(0, 1), rows))), declared)
    edges = Edges(_TITLE, nodes, ends, end_names=("first", "second"))
    edges.doubt_spellings()
    if widths <= {2}:
        edges.choose_weight(call, {})
    else:
        _take_third_items(edges, [row[-1] if len(row) > 2 else None for row in rows], call)
    return edges


def _take_third_items(edges: Edges, items: list[Any], call: Call) -> None:
    if any(issubclass(kind, Mapping) for kind in set(map(type, items))):
        data: list[Any] = [
            item if isinstance(item, Mapping) else {"weight": item} for item in items
        ]
        edges.take_attributes(call, data)
        return
    check_sole_weight(call, _TITLE)
    if (fault := edges.take_weights(call, items)) is not None:
        edges.warnings.append(
            f"an edge's third item, such as {reprlib.repr(items[fault])}, is no weight and is "
            "left out; to confirm that, give pairs"
        )


def _is_matrix(rows: Sequence[Any], call: Call) -> bool:
    named = call.keywords.get("input_format")
    if not rows or named not in (None, "matrix") or not isinstance(rows[0], list | tuple):
        return False
    width = len(rows[0])
    # Tuples of two or three are edges, however many of them there are.
    could_be_edges = width == 2 or (width == 3 and (len(rows) != 3 or isinstance(rows[0], tuple)))
    if not width or (could_be_edges and not named):
        return False
    if not all(isinstance(row, list | tuple) and len(row) == width for row in rows):
        return False
    cells, fault = _core.weights_of(chain.from_iterable(rows), ())
    return fault is None and call.job.choose_layout(len(rows), width, cells, width) == "matrix"


def _matrix_of(rows: Sequence[Sequence[float]], call: Call) -> Matrix:
    title = "list of rows"
    check_sole_weight(call, title)
    entries = [{column: cell for column, cell in enumerate(row) if cell != 0} for row in rows]
    return Matrix(
        title,
        len(rows),
        len(rows[0]),
        array("q", accumulate(map(len, entries), initial=0)),
        array("q", chain.from_iterable(entries)),
        _core.weights_of(chain.from_iterable(map(dict.values, entries)), ())[0],
    )
