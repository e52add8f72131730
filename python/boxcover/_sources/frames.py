"""Takes apart what has columns: any data frame, and columns with or without names."""

from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np

from boxcover._sources.arrays import Array, objects, unmasked
from boxcover._sources.tables import Table

# The column in which Parquet keeps an index of pandas that has no name.
_SAVED_INDEX = "__index_level_0__"


def of_columns(title: str, names: Iterable[Hashable] | None, columns: Iterable[Any]) -> Table:
    arrays = [unmasked(c) if isinstance(c, np.ndarray) else objects(list(c)) for c in columns]
    return Table(title, None if names is None else list(names), arrays)


def _cells(series: Any) -> Array:
    import narwhals

    is_plain = series.dtype.is_numeric() or series.dtype == narwhals.Boolean
    if series.dtype.is_float() or (is_plain and not series.null_count()):
        return np.asarray(series.to_numpy())
    return objects(series.to_list())


def of_frame(native: Any) -> Table:
    import narwhals

    frame = narwhals.from_native(native)
    if isinstance(frame, narwhals.LazyFrame):
        frame = frame.collect()
    names: list[Hashable] = list(frame.columns)
    table = Table("DataFrame", names, [_cells(series) for series in frame.iter_columns()])
    if _SAVED_INDEX in names:
        table.row_labels = table.columns.pop(names.index(_SAVED_INDEX))
        names.remove(_SAVED_INDEX)
    index = narwhals.maybe_get_index(frame)
    if index is not None:
        if index.nlevels == 1 and not np.array_equal(index, np.arange(len(index))):
            table.row_labels = objects(index.tolist())
        for level, name in enumerate(index.names if list(index.names) != [None] else []):
            cells = objects(index.get_level_values(level).tolist())
            table.index[f"level_{level}" if name is None else name] = cells
    if names == list(range(len(names))) and table.row_labels is None and not table.index:
        table.names = None
    return table
