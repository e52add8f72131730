"""NumPy's arrays and SciPy's sparse matrices, which cross without a loop in Python."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from boxcover import _core
from boxcover._call import Call
from boxcover._options import items_of
from boxcover._sources import iterables
from boxcover._sources.crossing import NO_NODE, Edges, Matrix, check_sole_weight, refuse_keywords

Array = NDArray[Any]

_TITLE = "NumPy array"
_CELLS_AT_A_TIME = 1 << 22
# So many rows and columns show whether an array is a matrix or a list of edges.
_CORNER = 256


def flat(array: Array, dtype: type) -> memoryview:
    return np.ascontiguousarray(array, dtype).ravel().data


def _check_numbers(array: Any, title: str) -> None:
    if array.ndim != 2:
        raise ValueError(f"a graph's {title} has two dimensions, not {array.ndim}")
    if array.dtype.kind not in "biuf":
        raise TypeError(f"a graph's {title} has real numbers, not {array.dtype}")


def of_sparse(matrix: Any, call: Call) -> Matrix:
    title = "sparse matrix"
    _check_numbers(matrix, title)
    refuse_keywords(call, title, "columns")
    if call.keywords.get("input_format", "matrix") != "matrix":
        raise ValueError('for a sparse matrix, input_format= can only be "matrix"')
    check_sole_weight(call, title)
    rows, columns = map(int, matrix.shape)
    call.job.check_shape(rows, columns)
    # SciPy trusts the indices, and sorts them in place.
    own = matrix.copy()
    if hasattr(own, "check_format"):
        own.check_format(full_check=True)
    own = own.tocsr()
    own.check_format(full_check=True)
    own.sum_duplicates()
    indices = flat(own.indptr, np.int64), flat(own.indices, np.int64)
    return Matrix(title, rows, columns, *indices, flat(own.data, np.float64))


def matrix_of(array: Array, call: Call, title: str) -> Matrix:
    _check_numbers(array, title)
    check_sole_weight(call, title)
    rows, columns = array.shape
    call.job.check_shape(rows, columns)
    counts, indices, values = [np.zeros(1, np.int64)], [np.zeros(0, np.int64)], [np.zeros(0)]
    step, entries = max(_CELLS_AT_A_TIME // max(columns, 1), 1), 0
    for start in range(0, rows, step):
        block = array[start : start + step]
        row, column = np.nonzero(block)
        entries += len(row)
        call.job.check_edges(entries)
        counts.append(np.bincount(row, minlength=len(block)))
        indices.append(column)
        values.append(block[row, column])
    return Matrix(
        title,
        rows,
        columns,
        flat(np.concatenate(counts).cumsum(), np.int64),
        flat(np.concatenate(indices), np.int64),
        flat(np.concatenate(values), np.float64),
    )


def counted_from_one(keywords: Mapping[str, object]) -> dict[str, object]:
    """An int counts an array's columns from 0, as NumPy does. The flag's text counts from 1."""
    keywords = dict(keywords)
    for name in ("columns", "weight"):
        if name in keywords and not isinstance(keywords[name], str):
            items = items_of(name, keywords[name])
            positions = [item + 1 for item in items if type(item) is int and item >= 0]
            if len(positions) != len(items):
                raise ValueError(f"{name}= counts the columns of an array from 0")
            keywords[name] = ",".join(map(str, positions))
    return keywords


def _positions(call: Call, name: str, width: int) -> list[int]:
    words = str(call.keywords[name]).split(",")
    if not all(word.strip().isdecimal() and 1 <= int(word) <= width for word in words):
        raise ValueError(f"{name}= names a column that the array lacks; it has {width}")
    return [int(word) - 1 for word in words]


def layout_of(array: Array, call: Call) -> str:
    rows, columns = array.shape
    if array.size == 0:
        raise ValueError(f"the graph: the array of {rows} by {columns} is empty")
    call.job.check_edges(max(rows, columns))
    corner = array[:_CORNER, :_CORNER]
    return call.job.choose_layout(rows, columns, flat(corner, np.float64), corner.shape[1])


def of_array(given: Array, call: Call, title: str = _TITLE) -> Edges | Matrix:
    if given.dtype.names and given.ndim == 1:
        return iterables.of_iterable(given.tolist(), call)
    if isinstance(given, np.ma.MaskedArray):
        given = np.ma.filled(given.astype(float if given.dtype.kind in "biuf" else object), np.nan)
    array = np.asarray(given)
    if array.dtype.kind in "OSUT" and array.ndim in (1, 2):
        call.job.check_edges(array.size)
        if array.ndim == 1 or "columns" not in call.keywords:
            return iterables.of_iterable(array.tolist(), call)
        return _edges_in_rows(array, call, title)
    _check_numbers(array, title)
    layout = layout_of(array, call)
    if layout == "matrix":
        refuse_keywords(call, "matrix", "columns")
        return matrix_of(array, call, title)
    return _edges_in_rows(array if layout == "rows" else array.T, call, title)


def _edges_in_rows(array: Array, call: Call, title: str) -> Edges:
    width = array.shape[1]
    ends = _positions(call, "columns", width) if "columns" in call.keywords else [0, 1]
    if width < 2 or len(set(ends)) < max(len(ends), 2):
        raise ValueError("the graph: an edge's ends are in two different columns")
    others = [column for column in range(width) if column not in ends]
    weight = others[0] if len(others) == 1 else None
    if call.keywords.get("weight", "weight") != "weight":
        weight = _positions(call, "weight", width)[0]
    elif len(others) > 1 and call.job.needs_weights():
        raise ValueError("the graph: several columns could hold the weights; name one with weight=")
    nodes, numbers = _numbered(array[:, ends], call)
    edges = Edges(title, nodes, b"", end_names=("first", "second"))
    edges.doubt_spellings()
    link_columns(edges, numbers, None if weight is None else array[:, weight], call)
    return edges


def _numbered(ends: Array, call: Call) -> tuple[list[Any], Array]:
    """The nodes as they first appear, and their numbers in the shape of `ends`."""
    known = ~np.isnan(ends) if ends.dtype.kind == "f" else np.True_
    if ends.dtype.kind == "f":
        if np.all(~known | ((ends == np.floor(ends)) & (np.abs(ends.astype(float)) <= 2**53))):
            ends = np.where(known, ends, 0).astype(np.int64)
        elif not call.keywords.keys() & {"columns", "input_format"}:
            raise ValueError(
                "the graph: not every end is a whole number; to take them as they are, pass "
                'input_format="edgelist"'
            )
    if ends.dtype.kind not in "iu":
        nodes, listed = iterables.numbered(ends.ravel().tolist())
        return nodes, np.array(listed, np.uint32).reshape(ends.shape)
    kind = np.uint64 if ends.dtype.kind == "u" else np.int64
    known = np.broadcast_to(known, ends.shape)
    found, ids = _core.number_ends(flat(ends[known], kind))
    numbers = np.full(ends.shape, NO_NODE, np.uint32)
    numbers[known] = np.frombuffer(found, np.uint32)
    return np.frombuffer(ids, kind).tolist(), numbers


def link_columns(edges: Edges, numbers: Array, weights: Array | None, call: Call) -> None:
    """Links the first node of each row to each of the others, by the row's weight."""
    others = numbers.shape[1] - 1
    pairs = np.column_stack([numbers[:, 0].repeat(others), numbers[:, 1:].ravel()])
    edges.ends, edges.padded = flat(pairs, np.uint32), others > 1
    if weights is not None and weights.dtype.kind in "biuf":
        edges.weights = flat(weights.repeat(others), np.float64)
    elif weights is not None:
        edges.take_weights(call, weights.repeat(others).tolist())
