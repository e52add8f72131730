"""Results as tables: in a terminal, in a notebook and in pandas."""

import html
import importlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from types import ModuleType
from typing import TYPE_CHECKING, Any, Self, overload

from boxcover._text import printable, writable

if TYPE_CHECKING:
    import pandas

_MOST_ROWS_SHOWN = 40


def needed(package: str, user: str) -> ModuleType:
    try:
        return importlib.import_module(package)
    except ModuleNotFoundError as error:
        name = package.partition(".")[0]
        raise ModuleNotFoundError(f"{user} needs {name}: pip install {name}", name=name) from error


def _shown(cell: object) -> str:
    return "" if cell is None else printable(str(cell))


@dataclass(frozen=True, repr=False)
class Table:
    """The table that the command writes. A cell that does not apply is None.

    `table["name"]` is a column, and `table[0]` is a row as a dict.

    >>> table = boxcover.count([(0, 1), (1, 2), (2, 3)], box_sizes=[2, 4], methods="optimal")
    >>> table["min"], table[0]["proof"], len(table)
    ([2, 1], 'witness', 2)
    """

    columns: tuple[str, ...]
    rows: tuple[tuple[Any, ...], ...]
    notes: tuple[str, ...] = field(default=(), compare=False)
    """What the command would have printed beside the table."""

    @classmethod
    def _of(
        cls, crossed: tuple[list[str], list[tuple[Any, ...]]], notes: Sequence[str] = ()
    ) -> Self:
        return cls(tuple(crossed[0]), tuple(crossed[1]), tuple(notes))

    def __len__(self) -> int:
        return len(self.rows)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return (dict(zip(self.columns, row, strict=True)) for row in self.rows)

    @overload
    def __getitem__(self, key: str) -> list[Any]: ...
    @overload
    def __getitem__(self, key: int) -> dict[str, Any]: ...
    def __getitem__(self, key: str | int) -> list[Any] | dict[str, Any]:
        if not isinstance(key, str):
            return dict(zip(self.columns, self.rows[key], strict=True))
        if key not in self.columns:
            raise KeyError(f"there is no column {key!r}; there are {', '.join(self.columns)}")
        position = self.columns.index(key)
        return [row[position] for row in self.rows]

    def to_pandas(self) -> "pandas.DataFrame":
        """The table as a DataFrame, with NaN where a number does not apply."""
        library = needed("pandas", "to_pandas()")

        def series(name: str) -> object:
            cells = self[name]
            kinds = set(map(type, cells))
            # Arrow, which holds the strings of pandas, takes no half of a surrogate pair.
            is_text = kinds == {str} and all(c.isascii() or writable(c) == c for c in cells)
            if name in ("node", "hub", "source", "target") and not (kinds <= {int} or is_text):
                return library.Series(cells, dtype=object)
            return library.Series(cells, dtype=float if kinds == {type(None)} else None)

        frame: pandas.DataFrame = library.DataFrame({name: series(name) for name in self.columns})
        return frame

    def _head(self) -> tuple[list[list[str]], str]:
        lines = [list(map(_shown, row)) for row in (self.columns, *self.rows[:_MOST_ROWS_SHOWN])]
        left_out = len(self.rows) - _MOST_ROWS_SHOWN
        return lines, f"and {left_out} more rows" if left_out > 0 else ""

    def __repr__(self) -> str:
        if not self.columns:
            return "<Table: empty>"
        lines, rest = self._head()
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        aligned = ["  ".join(map(str.rjust, line, widths)).rstrip() for line in lines]
        return "\n".join([*aligned, rest]).rstrip()

    def _repr_html_(self) -> str:
        def row(cells: list[str], tag: str) -> str:
            return f"<tr>{''.join(f'<{tag}>{html.escape(cell)}</{tag}>' for cell in cells)}</tr>"

        (header, *lines), rest = self._head()
        body = "".join(row(line, "td") for line in lines)
        # These classes keep a notebook from reading a name as TeX.
        return (
            '<table class="tex2jax_ignore mathjax_ignore">'
            f"<thead>{row(header, 'th')}</thead><tbody>{body}</tbody></table>"
        ) + (f"<p>{rest}</p>" if rest else "")


class Result:
    """A result that is more than a table, but has one."""

    table: Table

    def _summary(self) -> str:
        raise NotImplementedError

    def to_pandas(self) -> "pandas.DataFrame":
        """The table that the command writes, as a DataFrame."""
        return self.table.to_pandas()

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self._summary()}>"

    def _repr_html_(self) -> str:
        return f"<p>{html.escape(self._summary())}</p>{self.table._repr_html_()}"
