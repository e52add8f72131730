"""The two forms in which a graph crosses to the core, as io/formats/in_memory has them."""

from __future__ import annotations

import reprlib
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, TypeAlias

from boxcover import _core
from boxcover._call import Call
from boxcover._network import Network, numbers_in

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

NO_NODE = 2**32 - 1

# An attribute's name, the number of its NodeColumn::Type, its nodes as 32-bit numbers, and their
# values as text.
Column: TypeAlias = tuple[str, int, bytes, list[str]]


@dataclass
class Numbers:
    """An array's bytes, row by row, with NumPy's name for their type."""

    type: str
    rows: int
    columns: int
    data: ReadableBuffer


@dataclass
class Edges:
    title: str
    nodes: Sequence[Hashable]
    # Two 32-bit numbers for each edge, and a double for each or for none.
    ends: ReadableBuffer
    weights: ReadableBuffer = b""
    weight_name: str = ""
    directed: bool = False
    end_names: tuple[str, str] | None = None
    padded: bool = False
    unnamed_ends: Sequence[int] = ()
    warnings: list[str] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    crs: str = ""

    def load(self, call: Call) -> Network:
        loaded = call.wait_for(lambda: call.job.load_edges(self))
        nodes = self.nodes
        if self.end_names and (split := loaded.split()):
            nodes = [(self.end_names[is_second], self.nodes[node]) for node, is_second in split]
        return network_of(loaded, nodes, call)

    def take_weights(
        self, call: Call, values: Sequence[object], key: tuple[()] | tuple[Hashable] = ()
    ) -> int | None:
        """`values` are the weights, or with a `key` the mappings that hold them.

        It gives the position of the first that is no number, if the call can do without it.
        """
        self.weights, fault = _core.weights_of(values, key)
        if fault is not None and call.job.needs_weights():
            value = values[fault]
            if key and isinstance(value, Mapping):
                value = value[key[0]]
            raise ValueError(f"the graph: the weight {reprlib.repr(value)} is not a number")
        return fault

    def take_attributes(self, call: Call, data: Sequence[Mapping[Hashable, object]]) -> None:
        usual = str(call.keywords.get("weight", "weight"))
        # No other attribute could be chosen before this one, so they need no survey.
        attributes: dict[Hashable, bool] = {usual: True}
        if not data or usual not in data[0]:
            attributes = _core.attributes_of(data)
        if key := self.choose_weight(call, attributes):
            self.take_weights(call, data, key)

    def choose_weight(
        self, call: Call, is_numeric: Mapping[Hashable, bool]
    ) -> tuple[()] | tuple[Hashable]:
        """The attribute that has the weights, if one does."""
        by_text = {str(name): name for name in is_numeric}
        chosen = call.job.choose_weight({text: is_numeric[name] for text, name in by_text.items()})
        self.weight_name = chosen
        return (by_text[chosen],) if chosen in by_text else ()

    def check_spellings(self, call: Call) -> None:
        """A table often has the same id as a number in one place and as text in another."""
        if len(set(map(type, self.nodes))) < 2 or "spellings" in call.keywords:
            return
        texts = {node for node in self.nodes if isinstance(node, str)}
        for node in self.nodes:
            if not isinstance(node, str) and str(node) in texts:
                raise ValueError(
                    f"the graph: {node!r} and {str(node)!r} may be one node; give all the nodes "
                    'one type, or pass spellings="keep" if they are two'
                )


@dataclass
class Matrix:
    title: str
    rows: int
    columns: int
    values: Numbers
    # The row and the column of each value that a sparse matrix stores, as 64-bit numbers.
    places: tuple[ReadableBuffer, ReadableBuffer] | None = None
    row_labels: Sequence[Hashable] = ()
    column_labels: Sequence[Hashable] = ()

    def load(self, call: Call) -> Network:
        check_sole_weight(call, self.title)
        loaded = call.wait_for(lambda: call.job.load_matrix(self))
        labels = self.row_labels or range(self.rows), self.column_labels or range(self.columns)
        nodes: Sequence[Hashable] = labels[0]
        if split := loaded.split():
            nodes = [labels[is_column][index] for index, is_column in split]
            if len(set(nodes)) < len(nodes):
                nodes = [(("row", "column")[side], labels[side][index]) for index, side in split]
        return network_of(loaded, nodes, call)


def kept_of(loaded: _core.Loaded, nodes: Sequence[Hashable]) -> Sequence[Hashable]:
    kept = numbers_in(loaded.kept_nodes())
    return list(map(nodes.__getitem__, kept)) if kept else nodes


def network_of(loaded: _core.Loaded, nodes: Sequence[Hashable], call: Call) -> Network:
    return Network(loaded, kept_of(loaded, nodes), call.keywords)


def refuse_keywords(call: Call, title: str, *names: str) -> None:
    for name in names:
        if name in call.keywords:
            raise ValueError(f"{name}= does not apply to this {title}")


def check_sole_weight(call: Call, title: str) -> None:
    """Where weights have no name, they answer to "weight", as they would in NetworkX."""
    if call.keywords.get("weight", "weight") != "weight":
        raise ValueError(f"the weights of this {title} have no name; leave out weight=")
