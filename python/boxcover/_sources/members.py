"""The networks of a study. Each object is saved as a file, so that the core's runner can resume,
divide and repeat the work on it as on any other."""

import csv
import hashlib
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from boxcover import _core
from boxcover._call import Call
from boxcover._keywords import READING
from boxcover._network import Network
from boxcover._options import is_list
from boxcover._sources import Graph, containers, open_call
from boxcover._table import Table
from boxcover._text import writable

_THRESHOLDS = {"min_weight", "max_weight", "keep_strongest"}
_NO_GROUP = "all"


class Member(NamedTuple):
    """Its cells are those that experiments/study/members.h describes."""

    name: str
    file: str = ""
    catalogue: str = ""
    group: str = _NO_GROUP
    saved: str = ""
    fault: str = ""


def is_path(value: object) -> bool:
    return isinstance(value, str | bytes | os.PathLike)


def _layers(value: Any) -> Iterator[Graph] | None:
    if getattr(value, "ndim", None) != 3:
        return None
    axis = _core.stack_axis(*value.shape)
    return (value[..., i] if axis else value[i] for i in range(value.shape[axis]))


def _graphs_in(value: Any) -> Iterable[Graph] | None:
    """The graphs of a stack or a list. A list of edges or of rows is itself a graph."""
    if not isinstance(value, list | tuple) or not value:
        return _layers(value)
    is_part = isinstance(value[0], list | tuple | dict | set) or getattr(value[0], "ndim", 2) < 2
    return None if is_part else value


def items_in(networks: Any) -> Iterator[tuple[str, Graph]]:
    """Each of the caller's items, by its key, its path or its position."""
    if isinstance(networks, Mapping) and not hasattr(networks, "tocsr"):
        yield from ((writable(key), item) for key, item in networks.items())
        return
    items = networks if isinstance(networks, list | tuple | Iterator) else _layers(networks)
    for i, item in enumerate([networks] if items is None else items):
        yield writable(os.fsdecode(item) if is_path(item) else i), item


class Gatherer:
    def __init__(self, options: Mapping[str, object]) -> None:
        self._options = options
        self._folder = Path(os.fsdecode(options["out"])) / "saved_networks"  # type: ignore[arg-type]

    def of_paths(self, paths: list[Any], groups: object) -> Iterator[Member]:
        asked = {"paths": list(map(os.fsdecode, paths)), "lists": True, "groups": groups}
        listed = Table._of(Call("study", {**self._options, **asked}).run()["table"])
        for member in (Member(*row) for row in listed.rows):
            try:
                if not containers.is_container(member.file):
                    yield member
                    continue
                graph = containers.unpack(member.file, self._options.get("member"), 3)
            except (OSError, ValueError, ImportError) as error:
                yield member._replace(fault=writable(error))
                continue
            yield from self.of_item(member.name, graph, member.group)

    def of_item(self, name: str, item: Graph, group: str = _NO_GROUP) -> Iterator[Member]:
        """An item that holds several networks is a group."""
        if is_path(item):
            members = list(self.of_paths([item], None))
            is_one = len(members) == 1 and not os.path.isdir(item)
            for each in members:
                if is_one:
                    yield each._replace(name=name, group=group)
                else:
                    yield each._replace(name=f"{name}/{each.name}", group=name)
        elif (graphs := _graphs_in(item)) is not None:
            for i, graph in enumerate(graphs):
                yield from self.of_item(f"{name}/{i}", graph, name)
        else:
            try:
                text, saved = self._converted(item).study_file()
            except (ValueError, TypeError, MemoryError) as error:
                yield Member(name, group=group, fault=writable(error))
            else:
                yield Member(name, self._save(text), group=group, saved=saved)

    def _converted(self, graph: Graph) -> _core.Loaded:
        if isinstance(graph, Network):
            if not _THRESHOLDS & self._options.keys():
                reading = {name: self._options[name] for name in self._options.keys() & READING}
                return open_call("read", graph, reading | {"quiet": True})[1]._loaded
            if graph._origin is None or _THRESHOLDS & graph._keywords.keys():
                raise ValueError("this network has lost its weights; pass the original graph")
        keywords = {name: value for name, value in self._options.items() if name != "member"}
        return open_call("study", graph, keywords | {"quiet": True})[1]._loaded

    def _save(self, text: bytes) -> str:
        path = self._folder / f"{hashlib.sha256(text).hexdigest()[:32]}.net"
        if not (path.exists() and path.read_bytes() == text):
            self._folder.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=self._folder, prefix=".") as beside:
                part = Path(beside, path.name)
                part.write_bytes(text)
                part.replace(path)
        return str(path)


def is_parallel(labels: object) -> bool:
    """Whether there is a label for each item, and not one for each name."""
    return is_list(labels) and not hasattr(labels, "columns") and not _is_keyed(labels)


def _is_keyed(labels: Any) -> bool:
    # A Series of pandas is keyed by its index, unless that only counts.
    index = getattr(labels, "index", None)
    return isinstance(labels, Mapping) or getattr(index, "inferred_type", "integer") != "integer"


def _by_name(keyword: str, labels: Any, items: list[list[Member]]) -> dict[str, object]:
    if not is_parallel(labels):
        return {writable(name): label for name, label in labels.items()}
    labels = list(labels)
    if len(labels) != len(items):
        raise ValueError(f"{keyword}= has {len(labels)} labels for {len(items)} networks")
    return {each.name: label for item, label in zip(items, labels, strict=True) for each in item}


def write_groups(path: Path, groups: Any, subjects: Any, items: list[list[Member]]) -> None:
    """Writes the table that the core reads, so that its rules hold for objects too."""
    rows: list[Iterable[object]]
    if hasattr(groups, "columns"):
        import narwhals

        frame = narwhals.from_native(groups, eager_only=True)
        rows = [frame.columns, *frame.iter_rows()]
    else:
        group_of: Mapping[str, object] = {each.name: each.group for item in items for each in item}
        if groups is not None:
            group_of = _by_name("groups", groups, items)
        subject_of = {} if subjects is None else _by_name("subjects", subjects, items)
        if strays := subject_of.keys() - group_of.keys():
            raise ValueError(f"subjects= has {min(strays)!r}, which has no group by that name")
        rows = [("network", "group", "subject")]
        rows += [(name, group, subject_of.get(name)) for name, group in group_of.items()]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL).writerows(map(_cell, row) for row in rows)


def _cell(label: object) -> str:
    is_missing = label is None or type(label).__name__ == "NAType" or label != label
    return "" if is_missing else writable(label)
