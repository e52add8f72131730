"""A table in memory. The core says, by the rules for a file, what its columns hold."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from boxcover import _core
from boxcover._call import Call
from boxcover._options import items_of
from boxcover._sources import arrays
from boxcover._sources.arrays import Array
from boxcover._sources.crossing import Edges, Matrix, refuse_keywords
from boxcover._sources.iterables import is_missing
from boxcover._text import writable

# A list of edges is judged by so many runs of rows from all over it, and a matrix by its top.
_SAMPLED_RUNS = 4
_ROWS_IN_A_RUN = 500
_TOP_ROWS = 32
_LONGEST_CELL = 256


def _text(cell: object) -> str:
    if isinstance(cell, float | np.floating) and cell.is_integer():
        cell = int(cell)
    elif isinstance(cell, tuple | frozenset):
        # It is one node, though its text would read as a list of several.
        cell = str(cell).replace(", ", "·")
    return "" if is_missing(cell) else writable(str(cell)[:_LONGEST_CELL].replace("\0", " "))


def _sample(
    names: Sequence[Hashable] | None, columns: Sequence[Array], rows: Array
) -> list[list[str]]:
    cells = zip(*(map(_text, column[rows]) for column in columns), strict=True)
    return ([] if names is None else [list(map(_text, names))]) + list(map(list, cells))


def matrix_of(cells: Array, call: Call, title: str) -> Matrix:
    refuse_keywords(call, "matrix", "columns")
    rows, columns = cells.shape
    call.job.check_shape(rows, columns)
    return Matrix(title, rows, columns, arrays.numbers_of(cells, call))


def _stacked(columns: Sequence[Array]) -> Array:
    if all(column.dtype.kind in "biuf" for column in columns):
        # A float32 among doubles must still mean the decimal that it prints as.
        is_alike = len({column.dtype for column in columns}) == 1
        widen = (
            c if is_alike or c.dtype.kind != "f" else c.astype(str).astype(float) for c in columns
        )
        return np.column_stack(list(widen))
    cells = [[None if is_missing(cell) else cell for cell in column] for column in columns]
    values, fault = _core.weights_of((cell for row in zip(*cells, strict=True) for cell in row), ())
    if fault is not None:
        raise TypeError("the graph: the cells of a matrix must be numbers")
    return np.frombuffer(values).reshape(-1, len(columns))


@dataclass
class Table:
    title: str
    names: list[Hashable] | None
    columns: list[Array]
    # An index labels the rows of a matrix. If it has names, it may hold the ends of edges.
    row_labels: Array | None = None
    index: dict[Hashable, Array] = field(default_factory=dict)

    def _with_index(
        self, keywords: Mapping[str, object]
    ) -> tuple[list[Hashable] | None, list[Array]]:
        if self.names is None:
            return None, self.columns
        # The flags count the columns without the index.
        if "columns" in keywords or "weight" in keywords:
            return [*self.names, *self.index], [*self.columns, *self.index.values()]
        return [*self.index, *self.names], [*self.index.values(), *self.columns]

    def by_position(self, keywords: Mapping[str, object]) -> dict[str, object]:
        """Spells the labels that name columns as the flags would."""
        labels = self._with_index(keywords)[0] or list(range(len(self.columns)))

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
            named = items_of("columns", columns)
            keywords["columns"] = ",".join(spelt("columns", label) for label in named)
        if weight is not None and (weight in labels or not isinstance(weight, str)):
            keywords["weight"] = spelt("weight", weight)
        return keywords

    def convert(self, call: Call) -> Edges | Matrix:
        if not self.columns and len(self.index) > 1:
            return Table(self.title, list(self.index), list(self.index.values())).convert(call)
        if not self.columns or not len(self.columns[0]):
            raise ValueError("the graph: the table is empty")
        if len(set(map(len, self.columns))) > 1:
            raise ValueError("the graph: the columns of the table differ in length")
        if self.names is None and all(column.dtype.kind in "biuf" for column in self.columns):
            return of_numbers(_stacked(self.columns), call, self.title, self.columns)
        return self._as_matrix(call) or self.as_edges(call)

    def _as_matrix(self, call: Call) -> Matrix | None:
        names, columns, rows = self.names, self.columns, len(self.columns[0])
        if names is not None and self.row_labels is not None:
            names, columns = ["", *names], [self.row_labels, *columns]
        top = np.arange(min(rows, _TOP_ROWS))
        sample = _sample(names, columns, top)
        found = call.job.choose_matrix_columns(sample, names is not None, rows - len(top))
        if found is None:
            return None
        labels, values = found
        matrix = matrix_of(_stacked([columns[i] for i in values]), call, self.title)
        matrix.row_labels = () if labels is None else columns[labels].tolist()
        matrix.column_labels = () if names is None else [names[i] for i in values]
        if any(len(set(axis)) < len(axis) for axis in (matrix.row_labels, matrix.column_labels)):
            raise ValueError("the graph: two rows or two columns of the matrix have one label")
        return matrix

    def as_edges(self, call: Call) -> Edges:
        names, columns = self._with_index(call.keywords)
        rows = len(columns[0])
        call.job.check_edges(rows)
        starts = np.linspace(0, max(rows - _ROWS_IN_A_RUN, 0), _SAMPLED_RUNS, dtype=int)
        sampled = np.unique(np.add.outer(starts, np.arange(min(rows, _ROWS_IN_A_RUN))))
        sample = _sample(names, columns, sampled)
        ends, weight, is_stated = call.job.choose_edge_columns(sample, names is not None)
        if max(*ends, weight or 0) >= len(columns):
            raise ValueError(
                f"the graph: the table has {len(columns)} columns, too few for its two ends or for "
                "those that were named"
            )
        nodes, numbers = arrays.numbered([columns[end] for end in ends])
        others = len(ends) - 1
        pairs = np.column_stack([numbers[:, 0].repeat(others), numbers[:, 1:].ravel()])
        edges = Edges(self.title, nodes, arrays.flat(pairs, np.uint32), padded=others > 1)
        edges.check_spellings(call)
        first, second = (str(names[end]) if names else "" for end in (ends[0], ends[-1]))
        edges.end_names = (first, second) if first != second else ("first", "second")
        edges.unnamed_ends = () if is_stated or names is None else ends
        if weight is not None:
            edges.weight_name = str(names[weight]) if names else ""
            weights = columns[weight].repeat(others)
            if weights.dtype.kind in "biuf":
                edges.weights = _core.doubles(arrays.numbers_of(weights[:, None], call))
            else:
                edges.take_weights(call, [None if is_missing(w) else w for w in weights])
        return edges


def of_numbers(
    cells: Array, call: Call, title: str, columns: list[Array] | None = None
) -> Edges | Matrix:
    """An array without labels. `columns` are its own, if they differ in type."""
    arrays.check_numbers(cells, title)
    if cells.size == 0:
        raise ValueError("the graph: the array of {} by {} is empty".format(*cells.shape))
    layout = call.job.choose_layout(arrays.numbers_of(cells, call))
    if layout == "matrix":
        return matrix_of(cells, call, title)
    if layout == "columns" or columns is None:
        columns = list(map(arrays.unmasked, cells if layout == "columns" else cells.T))
    return Table(title, None, columns).as_edges(call)
