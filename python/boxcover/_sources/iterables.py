"""Edges and matrices in Python's own containers. None of this needs NumPy."""

import contextlib
import numbers
import reprlib
from array import array
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence, Sized
from itertools import chain, islice
from operator import itemgetter
from typing import Any, cast

from boxcover import _core
from boxcover._call import Call
from boxcover._options import is_list
from boxcover._sources.crossing import (
    NO_NODE,
    Edges,
    Matrix,
    Numbers,
    check_sole_weight,
    refuse_keywords,
)

_TITLE = "list of edges"
_EDGES_AT_A_TIME = 1 << 16


def of_iterable(items: Iterable[Any], call: Call) -> Edges | Matrix:
    named = call.keywords.get("input_format")
    if isinstance(items, list | tuple):
        if named == "adjlist":
            return _of_neighbours(dict(enumerate(items)), call)
        if named is None and _may_list_neighbours(items):
            raise ValueError(
                "the graph: each item may be an edge, or the neighbours of the node at its "
                'position; pass input_format="edgelist" or input_format="adjlist"'
            )
        if matrix := _matrix_of(items, call):
            return matrix
    if named not in (None, "edgelist"):
        raise ValueError('for a list, input_format= is "edgelist", "adjlist" or "matrix"')
    rows = _listed(items, call)
    if rows and (names := _column_names(rows, call)) is not None:
        from boxcover._sources import frames

        if len(set(map(len, rows))) > 1:
            raise ValueError("the graph: the rows of the table differ in length")
        columns = zip(*rows, strict=True)
        return frames.of_columns(_TITLE, names or None, columns).as_edges(call)
    return edges_of(rows, call)


def _may_list_neighbours(rows: Sequence[Any]) -> bool:
    """Whether, read so, no node would list itself and each would list those that list it."""
    return len(rows) > 3 and all(
        isinstance(row, list)
        and all(
            type(other) is int
            and 0 <= other < len(rows)
            and other != node
            and isinstance(rows[other], list)
            and node in rows[other]
            for other in row
        )
        for node, row in enumerate(rows)
    )


def _column_names(rows: Sequence[Sequence[Any]], call: Call) -> Sequence[str] | None:
    """The rows are a table, unless each is plainly two nodes and perhaps a weight."""
    first = rows[0]
    if first and isinstance(first[-1], Mapping):
        return None
    if hasattr(first, "_fields"):
        return cast(Sequence[str], first._fields)
    is_numbered = all(row and type(row[0]) is int and row[0] == i for i, row in enumerate(rows))
    has_triples = len(first) == 3 and (isinstance(first[2], str) or (is_numbered and len(rows) > 1))
    return () if "columns" in call.keywords or (has_triples and len(rows[-1]) == 3) else None


def of_mapping(adjacency: Mapping[Any, Any], call: Call) -> Edges:
    """Takes {node: neighbours}, {node: {neighbour: weight or attributes}} or {edge: weight}."""
    refuse_keywords(call, "dict", "columns")
    if all(isinstance(value, numbers.Number) for value in adjacency.values()):
        if not all(isinstance(edge, tuple) and len(edge) == 2 for edge in adjacency):
            raise TypeError("a dict of numbers must have a pair of nodes as each key")
        return edges_of([(*edge, weight) for edge, weight in adjacency.items()], call)
    return _of_neighbours(adjacency, call)


def is_table(mapping: Mapping[Any, Any], keywords: Mapping[str, object]) -> bool:
    """Whether it has columns of one length, as DataFrame.to_dict gives, under names of no node."""
    named = keywords.get("input_format")
    if named not in (None, "adjlist", "edgelist", "matrix"):
        raise ValueError('for a dict, input_format= is "adjlist", "edgelist" or "matrix"')
    if named is not None or "columns" in keywords:
        return named != "adjlist"
    columns = mapping.values()
    if len(mapping) < 2 or not all(isinstance(name, str) for name in mapping):
        return False
    if not all(isinstance(c, Sized) and not isinstance(c, str | set) for c in columns):
        return False
    cells = chain.from_iterable(columns)
    if len(set(map(len, columns))) > 1 or any(isinstance(c, str) and c in mapping for c in cells):
        return False
    if len(next(iter(columns))) == 0:
        return False
    if not _core.names_ends(list(mapping)):
        raise ValueError(
            "the graph: the dict may hold the columns of a table, or each node's neighbours; pass "
            'input_format="edgelist" or input_format="adjlist"'
        )
    return True


def _of_neighbours(adjacency: Mapping[Any, Any], call: Call) -> Edges:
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
    while True:
        block = list(islice(rest, _EDGES_AT_A_TIME))
        rows += block if set(map(type, block)) <= {tuple, list} else map(_row_of, block)
        # A tuple in a list takes several times the room of an edge in the core.
        call.job.check_edges(4 * len(rows))
        # Some iterators, such as graph-tool's, crash if they are asked again once spent.
        if len(block) < _EDGES_AT_A_TIME:
            return rows


def _row_of(item: Any) -> Sequence[Any]:
    if not is_list(item):
        raise TypeError(f"an edge is a pair of nodes, not {reprlib.repr(item)}")
    if isinstance(item, set | frozenset) and len(item) != 2:
        raise ValueError(f"an edge has two ends, unlike {reprlib.repr(item)}")
    return item if isinstance(item, tuple) else tuple(islice(item, 5))


def is_missing(node: object) -> bool:
    if node is None or type(node).__name__ in ("NAType", "NaTType"):
        return True
    return isinstance(node, numbers.Number) and node != node


def numbered(
    ends: Sequence[Hashable], declared: Iterable[Hashable] = ()
) -> tuple[list[Hashable], "array[int]"]:
    """The nodes as they first appear, and the number of each end."""
    kinds = set(map(type, ends))
    # A tensor hashes by its identity, so each end would be a node of its own.
    if any(
        hasattr(kind, "item") and hasattr(kind, "shape") and kind.__module__ != "numpy"
        for kind in kinds
    ):
        return numbered(
            [cast(Any, end).item() if hasattr(end, "item") else end for end in ends], declared
        )
    if not declared and kinds == {int}:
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
        missing = list(filter(is_missing, nodes))
        nodes = [node for node in nodes if not is_missing(node)]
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
    edges.check_spellings(call)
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


def _matrix_of(rows: Sequence[Any], call: Call) -> Matrix | None:
    named = call.keywords.get("input_format")
    if not rows or named not in (None, "matrix") or not isinstance(rows[0], list | tuple):
        return None
    width = len(rows[0])
    # Tuples of two or three are edges, however many of them there are.
    could_be_edges = width == 2 or (width == 3 and (len(rows) != 3 or isinstance(rows[0], tuple)))
    if not width or ((could_be_edges or hasattr(rows[0], "_fields")) and not named):
        return None
    if not all(isinstance(row, list | tuple) and len(row) == width for row in rows):
        return None
    cells, fault = _core.weights_of(chain.from_iterable(rows), ())
    values = Numbers("=f8", len(rows), width, cells)
    if fault is not None or call.job.choose_layout(values) != "matrix":
        return None
    return Matrix("list of rows", len(rows), width, values)
