"""Makes plain values of a call's keywords, which the core then checks by its schema."""

import numbers
import os
from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Any, TypeAlias, cast

FilePath: TypeAlias = str | os.PathLike[str]
Sizes: TypeAlias = float | str | Iterable[float]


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


def _listed(name: str, values: Iterable[object]) -> list[object]:
    items = list(map(plain, islice(values, _MOST_ITEMS + 1)))
    if len(items) > _MOST_ITEMS:
        raise ValueError(f"{name}= takes at most {_MOST_ITEMS} items")
    return items


def items_of(name: str, value: Any) -> list[object]:
    items = _listed(name, value if is_list(value) else [value])
    if not items:
        raise ValueError(f"{name}= takes at least one item")
    return items


def for_core(name: str, value: Any) -> object:
    """A keyword's value as a number, a text or a list of those.

    >>> for_core("box_sizes", range(3, 8, 2)), for_core("parameters", {"mcwr.p": 0.5})
    ([3, 5, 7], ['mcwr.p=0.5'])
    """
    value = plain(value)
    if name == "parameters" and isinstance(value, Mapping):
        return [f"{key}={plain(number)}" for key, number in value.items()]
    return _listed(name, value) if is_list(value) else value


def given(keywords: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in keywords.items() if value is not None}
