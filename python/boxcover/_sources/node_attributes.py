"""The attributes of a graph's nodes, as the columns of text that the core keeps."""

import numbers
from array import array
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator

from boxcover import _core
from boxcover._call import Call
from boxcover._options import plain
from boxcover._sources.crossing import Column

_BOOLEAN, _WHOLE, _REAL, _TEXT = range(4)
_TYPES = {bool: _BOOLEAN, int: _WHOLE, float: _REAL}


def _text_of(value: object) -> str:
    if isinstance(value, list | tuple) or getattr(value, "ndim", 0) == 1:
        items: Iterable[object] = value  # type: ignore[assignment]
        if all(isinstance(item, numbers.Real) for item in items):
            return ", ".join(str(plain(item)) for item in items)
    return str(value).lower() if isinstance(value, bool) else str(value)


def columns_of(
    names: Iterable[Hashable], values_of: Callable[[Hashable], Iterable[object]], call: Call
) -> Iterator[Column]:
    """Coordinates are always taken, and the rest if the call writes them again."""
    for name in names:
        if not (call.job.keeps_weights() or _core.names_coordinate(str(name))):
            continue
        by_type: dict[int, tuple[list[int], list[str]]] = defaultdict(lambda: ([], []))
        for node, value in enumerate(values_of(name)):
            if type(value) not in (float, str):
                value = plain(value)
            if value is None or (type(value) is float and value != value):
                continue
            nodes, texts = by_type[_TYPES.get(type(value), _TEXT)]
            nodes.append(node)
            texts.append(repr(value) if type(value) is float else _text_of(value))
        for kind, (nodes, texts) in by_type.items():
            yield str(name), kind, array("I", nodes).tobytes(), texts
