"""The keywords that several functions share, and how a value is spelt for the core."""

import numbers
import os
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from itertools import islice
from typing import Any, Literal, TypeAlias, TypedDict, cast

FilePath: TypeAlias = str | os.PathLike[str]
Sizes: TypeAlias = float | str | Iterable[float]
Progress: TypeAlias = bool | Callable[[str, float], object]
TableFormat: TypeAlias = Literal["table", "csv", "json"]


class RunOptions(TypedDict, total=False):
    """The keywords of every function. None stands for the command's default."""

    threads: int | None
    memory: int | str | None
    progress: Progress | None
    quiet: bool | None


class DataOptions(RunOptions, total=False):
    """Where to find the networks of the catalogue."""

    download: bool | None
    data_dir: FilePath | None
    mirror: str | None


class ReadOptions(DataOptions, total=False):
    """How to read a network."""

    component: Literal["all", "largest"] | None
    weight: Hashable | None
    lengths: Literal["direct", "inverse", "neg-log"] | None
    min_weight: float | None
    keep_strongest: float | None
    zero_weights: Literal["keep", "drop"] | None
    two_mode: bool | None
    one_mode: bool | None
    strict: bool | None
    input_format: str | None
    columns: str | Sequence[Hashable] | None
    names: Literal["ids", "labels"] | None
    encoding: str | None
    member: str | None
    graph: int | None
    skip_columns: str | Sequence[str | int] | None
    header: bool | Literal["yes", "no"] | None
    footer: bool | Literal["yes", "no"] | None
    comments: bool | Literal["yes", "no"] | None
    separator: str | None
    cell_separator: str | None
    missing: str | Sequence[str] | None
    spellings: Literal["merge", "keep"] | None


class TableOptions(ReadOptions, total=False):
    """The same, and where to write the result as the command does."""

    out: FilePath | None
    format: TableFormat | None


class SeededOptions(TableOptions, total=False):
    """The same, for a function that draws random numbers."""

    seed: int | None


class CoveringOptions(SeededOptions, total=False):
    """The same, for a function that may search for an optimal cover."""

    effort: float | None
    time_limit: float | None
    parameters: Mapping[str, float] | str | None


# These decide which edges a network has.
READING = ReadOptions.__optional_keys__ - RunOptions.__optional_keys__ - {"component"}


def plain(value: object) -> object:
    """Makes Python's own types of paths and of NumPy's numbers."""
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if type(value).__module__ == "numpy" and getattr(value, "ndim", None) == 0:
        value = cast(Any, value).tolist()
    if isinstance(value, bool):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    return float(value) if isinstance(value, numbers.Real) else value


def is_list(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping)


# No flag has a longer list, and an endless one must not fill the memory.
_MOST_ITEMS = 1_000_000


def items_of(name: str, value: object) -> list[object]:
    if not (is_list(value) and isinstance(value, Iterable)):
        return [plain(value)]
    items = list(map(plain, islice(value, _MOST_ITEMS + 1)))
    if not 0 < len(items) <= _MOST_ITEMS:
        raise ValueError(f"{name}= takes from 1 to {_MOST_ITEMS} items")
    return items


def _word(name: str, value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise TypeError(f"{name}= takes numbers or str, not {type(value).__name__}")
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def _joined(name: str, value: object, separator: str) -> str:
    words = [_word(name, item) for item in items_of(name, value)]
    if is_list(value) and any("," in word for word in words):
        raise ValueError(f"{name}= cannot name what has a comma; give its number")
    return separator.join(words)


_SEPARATORS = dict.fromkeys(["box_size", "box_sizes", "columns", "skip_columns", "missing"], ",")
_SEPARATORS |= {"q": ",", "sections": ",", "fit_range": "-", "shard": "/"}


def spelt(name: str, value: object) -> object:
    """A keyword's value as the flag has it.

    >>> spelt("box_sizes", range(3, 8, 2)), spelt("fit_range", (3, 19)), spelt("header", False)
    ('3,5,7', '3-19', 'no')
    """
    value = plain(value)
    if name in ("fit_range", "shard") and is_list(value):
        value = items_of(name, value)
        if len(value) != 2:
            raise ValueError(f"{name}= takes two numbers")
    if name in _SEPARATORS:
        return _joined(name, value, _SEPARATORS[name])
    if name == "parameters" and isinstance(value, Mapping):
        return ",".join(f"{key}={_word(name, plain(number))}" for key, number in value.items())
    if name in ("weight", "memory"):
        return _word(name, value)
    if name in ("header", "footer", "comments") and isinstance(value, bool):
        return "yes" if value else "no"
    return value


def given(keywords: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in keywords.items() if value is not None}
