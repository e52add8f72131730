"""A pandas table, which is a list of edges or a matrix."""

from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from boxcover._call import Call
from boxcover._options import items_of
from boxcover._sources import arrays
from boxcover._sources.crossing import Edges, Matrix, with_modes
from boxcover._text import writable

_TITLE = "DataFrame"
# The columns are chosen from so many runs of rows, from all over the table.
_SAMPLED_BLOCKS = 20
_ROWS_IN_A_BLOCK = 100


def _has_header(frame: pd.DataFrame) -> bool:
    return not all(isinstance(label, int | np.integer) for label in frame.columns)


def _is_numeric(frame: pd.DataFrame) -> bool:
    return all(dtype.kind in "biuf" for dtype in frame.dtypes)


def by_position(frame: pd.DataFrame, keywords: Mapping[str, object]) -> dict[str, object]:
    """Spells the labels that name columns as the flag would."""
    labels: list[object] = list(frame.columns)

    def spelt(name: str, label: object) -> str:
        if labels.count(label) != 1:
            found = "several columns" if label in labels else "no column"
            listed = ", ".join(map(repr, labels[:20]))
            raise ValueError(f"{name}= names {found} with {label!r}; the table has {listed}")
        is_plain = isinstance(label, str) and label.isidentifier()
        return str(label if is_plain else labels.index(label) + 1)

    keywords = dict(keywords)
    columns, weight = keywords.get("columns"), keywords.get("weight")
    if columns is not None and not isinstance(columns, str):
        keywords["columns"] = ",".join(spelt("columns", x) for x in items_of("columns", columns))
    if weight is not None and (weight in labels or not isinstance(weight, str)):
        keywords["weight"] = spelt("weight", weight)
    return keywords


def of_frame(frame: pd.DataFrame, call: Call) -> Edges | Matrix:
    if frame.empty:
        raise ValueError("the graph: the table is empty")
    named = "matrix" if "columns" not in call.keywords else "edgelist"
    may_be_matrix = call.keywords.get("input_format", named) == "matrix"
    if may_be_matrix and (square := _as_square(frame)) is not None:
        return _matrix_of(square, call)
    if not _has_header(frame) and _is_numeric(frame):
        layout = arrays.layout_of(_numbers_in(frame), call)
        if layout == "matrix":
            return _matrix_of(frame, call)
        # One type for all would round large ids to fit the weights.
        if layout == "columns" or frame.dtypes.nunique() == 1:
            return arrays.of_array(_numbers_in(frame), call, _TITLE)
    # Rows that have only a position are records, even after some were filtered out.
    has_labels = _is_numeric(frame) and frame.index.dtype.kind not in "iu"
    ends, weight, warnings = call.job.choose_columns(_sample(frame), _has_header(frame), has_labels)
    if not ends:
        return _matrix_of(frame if _is_numeric(frame) else _by_first_column(frame), call)
    if max(ends) >= frame.shape[1]:
        raise ValueError("the graph: a table of edges has a column for each of the two ends")
    edges = _edges_of(frame, ends, weight, call)
    edges.warnings += warnings
    if frame.index.names != [None] and "columns" not in call.keywords:
        edges.warnings.append(
            "the table's index is not read; if it holds an end, pass its reset_index(), or else "
            "settle it with columns="
        )
    return edges


def _by_first_column(frame: pd.DataFrame) -> pd.DataFrame:
    return frame.iloc[:, 1:].set_axis(pd.Index(frame.iloc[:, 0]))


def _as_square(frame: pd.DataFrame) -> pd.DataFrame | None:
    """The table as a matrix, if its rows have the labels of its columns."""
    rows, columns = frame.shape
    if columns == rows + 1 and _has_header(frame):
        frame = _by_first_column(frame)
    elif columns != rows or (rows <= 3 and frame.columns.equals(pd.RangeIndex(rows))):
        return None
    # read_csv leaves the labels of the columns as text, and makes numbers of the rows'.
    by_text = {str(label): label for label in frame.index}
    texts = list(map(str, frame.columns))
    if len(by_text) != rows or set(texts) != set(by_text) or not _is_numeric(frame):
        return None
    return frame.set_axis([by_text[text] for text in texts], axis="columns")


def _numbers_in(frame: pd.DataFrame) -> arrays.Array:
    if not _is_numeric(frame):
        raise TypeError("the graph: the cells of a matrix must be numbers")
    if all(isinstance(dtype, np.dtype) and dtype.kind != "b" for dtype in frame.dtypes):
        return frame.to_numpy()
    return frame.to_numpy(dtype=float, na_value=np.nan)


def _matrix_of(frame: pd.DataFrame, call: Call) -> Matrix:
    cells = _numbers_in(frame)
    rows: list[Hashable] = frame.index.tolist()
    columns: list[Hashable] = list(frame.columns.tolist())
    if len(set(rows)) != len(rows) or len(set(columns)) != len(columns):
        raise ValueError("the graph: two rows or two columns of the matrix have one label")
    shared = set(rows) & set(columns)
    asked = call.keywords.get("two_mode", False if call.keywords.get("one_mode") else None)
    is_square = len(shared) == len(rows) == len(columns)
    if asked is None and shared and not is_square:
        raise ValueError(
            "the graph: the matrix's rows and columns share only some labels; pass one_mode=True "
            "if those are the same nodes, or else two_mode=True"
        )
    if call.job.has_two_modes(len(rows), len(columns), not shared):
        labels = with_modes(rows, columns) if shared else rows + columns
    else:
        labels = list(dict.fromkeys(rows + columns))
        if not shared:
            raise ValueError("the graph: one_mode=True needs rows and columns that share labels")
        if rows != columns:
            cells = _rearranged(cells, labels, columns)
    matrix = arrays.matrix_of(cells, call, _TITLE)
    matrix.labels, matrix.labelled_apart = labels, not shared
    return matrix


def _rearranged(
    cells: arrays.Array, labels: list[Hashable], columns: list[Hashable]
) -> arrays.Array:
    position = {label: i for i, label in enumerate(labels)}
    square = np.zeros((len(labels), len(labels)), cells.dtype)
    square[: len(cells), [position[label] for label in columns]] = cells
    return square


def _sample(frame: pd.DataFrame) -> str:
    if len(frame) > _SAMPLED_BLOCKS * _ROWS_IN_A_BLOCK:
        starts = np.linspace(0, len(frame) - _ROWS_IN_A_BLOCK, _SAMPLED_BLOCKS, dtype=int)
        frame = frame.iloc[np.add.outer(starts, np.arange(_ROWS_IN_A_BLOCK)).ravel()]
    header = list(map(str, frame.columns)) if _has_header(frame) else False
    text = frame.set_axis(range(frame.shape[1]), axis="columns").to_csv(index=False, header=header)
    return writable(text.replace("\0", " "))


def _values(column: "pd.Series[Any]") -> arrays.Array:
    if isinstance(column.dtype, np.dtype) and column.dtype.kind in "biuf":
        return column.to_numpy()
    return np.where(column.isna(), np.array(None), column.to_numpy(dtype=object))


def _edges_of(frame: pd.DataFrame, ends: list[int], weight: int | None, call: Call) -> Edges:
    columns = [_values(frame.iloc[:, end]) for end in ends]
    if len({column.dtype for column in columns}) > 1:
        columns = [column.astype(object) for column in columns]
    try:
        numbers, nodes = pd.factorize(np.column_stack(columns).ravel())
    except TypeError as error:
        raise TypeError(f"a node must be hashable: {error}") from error
    first, second = (str(frame.columns[end]) for end in ends[:2])
    if not _has_header(frame) or first == second:
        first, second = "first", "second"
    edges = Edges(_TITLE, nodes.tolist(), b"", end_names=(first, second))
    edges.doubt_spellings()
    if weight is not None:
        edges.weight_name = str(frame.columns[weight])
    weights = None if weight is None else _values(frame.iloc[:, weight])
    # A missing end has the number -1, which is NO_NODE in 32 bits.
    arrays.link_columns(edges, numbers.reshape(len(frame), len(ends)), weights, call)
    return edges
