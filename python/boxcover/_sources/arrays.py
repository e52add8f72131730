"""NumPy's arrays and SciPy's sparse matrices, which cross without a loop in Python."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from boxcover import _core
from boxcover._call import Call
from boxcover._options import items_of
from boxcover._sources import iterables
from boxcover._sources.crossing import NO_NODE, Matrix, Numbers, refuse_keywords

Array = NDArray[Any]

# The core counts so many bytes for an edge.
_BYTES_OF_AN_EDGE = 32


def flat(array: Array, dtype: type) -> memoryview:
    return np.ascontiguousarray(array, dtype).ravel().data


def objects(cells: Sequence[object]) -> Array:
    return np.fromiter(cells, object, len(cells))


def unmasked(column: Array) -> Array:
    """What is masked becomes NaN among floats, and else None, so that large ids stay exact."""
    if not np.ma.is_masked(column):
        return np.asarray(column)
    return np.ma.filled(column, np.nan) if column.dtype.kind == "f" else objects(column.tolist())


def check_numbers(array: Any, title: str) -> None:
    if array.ndim != 2:
        raise ValueError(f"a graph's {title} has two dimensions, not {array.ndim}")
    if array.dtype.kind not in "biuf":
        raise TypeError(f"a graph's {title} has real numbers, not {array.dtype}")


def numbers_of(array: Array, call: Call) -> Numbers:
    """It takes two dimensions. What is masked becomes NaN."""
    if not array.flags.c_contiguous:
        call.job.check_edges(array.nbytes // _BYTES_OF_AN_EDGE)
    if isinstance(array, np.ma.MaskedArray):
        array = np.ma.filled(array if array.dtype.kind == "f" else array.astype(float), np.nan)
    array = np.ascontiguousarray(array, float if array.itemsize > 8 else None)
    rows, columns = array.shape
    return Numbers(array.dtype.str, rows, columns, array.reshape(-1).view(np.uint8).data)


def of_sparse(matrix: Any, call: Call) -> Matrix:
    title = "sparse matrix"
    check_numbers(matrix, title)
    refuse_keywords(call, title, "columns")
    if call.keywords.get("input_format", "matrix") != "matrix":
        raise ValueError('for a sparse matrix, input_format= can only be "matrix"')
    rows, columns = map(int, matrix.shape)
    call.job.check_shape(rows, columns)
    # SciPy trusts the indices, and sorts them in place.
    own = matrix.copy()
    if hasattr(own, "check_format"):
        own.check_format(full_check=True)
    own = own.tocsr()
    own.check_format(full_check=True)
    own.sum_duplicates()
    places = (
        flat(np.arange(rows).repeat(np.diff(own.indptr)), np.int64),
        flat(own.indices, np.int64),
    )
    return Matrix(title, rows, columns, numbers_of(own.data[:, None], call), places)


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


def numbered(columns: list[Array]) -> tuple[list[Any], Array]:
    """The nodes as they first appear, and their numbers in a row for each row of `columns`."""
    # One type for all would round large ids to fit the others.
    is_alike = len({column.dtype for column in columns}) == 1
    ends = np.column_stack([column if is_alike else column.astype(object) for column in columns])
    known = np.broadcast_to(~np.isnan(ends) if ends.dtype.kind == "f" else True, ends.shape)
    if ends.dtype.kind == "f":
        if np.all(~known | ((ends == np.floor(ends)) & (np.abs(ends.astype(float)) <= 2**53))):
            ends = np.where(known, ends, 0).astype(np.int64)
    if ends.dtype.kind not in "iu":
        nodes, listed = iterables.numbered(ends.ravel().tolist())
        return nodes, np.array(listed, np.uint32).reshape(ends.shape)
    kind = np.uint64 if ends.dtype.kind == "u" else np.int64
    found, ids = _core.number_ends(flat(ends[known], kind))
    numbers = np.full(ends.shape, NO_NODE, np.uint32)
    numbers[known] = np.frombuffer(found, np.uint32)
    return np.frombuffer(ids, kind).tolist(), numbers
