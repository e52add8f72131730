"""Making, counting and checking covers."""

import os
import reprlib
from array import array
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeAlias, Unpack

from boxcover._keywords import CountKeywords, CoverKeywords, VerifyKeywords
from boxcover._network import Network, numbers_in
from boxcover._options import FilePath, Sizes, given, is_list
from boxcover._sources import Graph, open_call
from boxcover._sources.crossing import NO_NODE
from boxcover._table import Result, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False)
class Cover(Result):
    """A box for every node. The boxes are numbered from 0."""

    method: str
    box_size: float
    num_boxes: int
    box_of: dict[Any, int]
    centers: list[Any]
    """Each box's centre, for `random`, `memb` and `sampled`."""
    lower_bound: int | None
    """No cover has fewer boxes. Only `optimal` gives one."""
    proof: str | None
    """How the bound is proven: by the "witness", or by "search"."""
    witness: set[Any]
    """Nodes that are pairwise too far apart to share a box."""
    by_lengths: bool
    summary: str
    notes: tuple[str, ...] = field(compare=False)
    _network: Network | None = field(default=None, compare=False)
    certified_bound: int | None = None
    """The bound that the file of `certificate=` proves, to anyone who checks it."""

    @property
    def is_optimal(self) -> bool:
        """Whether it is proven that no cover has fewer boxes."""
        return self.lower_bound == self.num_boxes

    @cached_property
    def boxes(self) -> list[set[Any]]:
        """The nodes of each box."""
        boxes: list[set[Any]] = [set() for _ in range(self.num_boxes)]
        for node, box in self.box_of.items():
            boxes[box].add(node)
        return boxes

    @property
    def table(self) -> Table:  # type: ignore[override]
        centers = set(self.centers)
        rows = ((node, box, int(node in centers)) for node, box in self.box_of.items())
        return Table(("node", "box", "center"), tuple(rows), self.notes)

    def _summary(self) -> str:
        return f"{self.method} at box size {self.box_size}: {self.summary}"

    def plot(self, ax: "Axes | None" = None, pos: Any = None, **style: Any) -> "Axes":
        """Draws the network with linked boxes in different colours.

        Args:
            pos: each node's x and y, as a mapping or in the order of `box_of`. By default they are
                the nodes' attributes x and y, lon and lat, or pos; or the nodes, if they are pairs.
            style: Matplotlib's, such as `linewidth` or `markersize`.

        >>> ring = [(i, (i + 1) % 4) for i in range(4)]
        >>> square = {0: (0, 0), 1: (1, 0), 2: (1, 1), 3: (0, 1)}
        >>> boxcover.cover(ring, 2).plot(pos=square).get_aspect()
        1.0
        """
        from boxcover._map import draw_map

        if self._network is None:
            raise ValueError("this cover was saved without its network; make it again")
        return draw_map(self._network._loaded, self.box_of, ax, pos, style)


def cover(graph: Graph, /, box_size: float, **options: Unpack[CoverKeywords]) -> Cover:
    """Covers a network with boxes whose nodes are less than `box_size` apart.

    The method "optimal" also proves a lower bound.

    >>> found = boxcover.cover([("a", "b"), ("b", "c"), ("c", "d")], 2, method="optimal")
    >>> found
    <Cover: optimal at box size 2: 2 boxes, which is optimal, by a witness>
    >>> sorted(map(sorted, found.boxes))
    [['a', 'b'], ['c', 'd']]
    """
    if box_size is None:
        raise TypeError("cover() needs a box_size")
    call, network = open_call("cover", graph, {"box_size": box_size, **options})
    answer = call.run()
    nodes, size = network.nodes, float(str(call.keywords["box_size"]))
    return Cover(
        method=answer["method"],
        box_size=int(size) if size.is_integer() else size,
        num_boxes=answer["num_boxes"],
        box_of=dict(zip(nodes, numbers_in(answer["box_of"]), strict=True)),
        centers=[nodes[i] for i in numbers_in(answer["centers"])],
        lower_bound=answer.get("lower_bound"),
        certified_bound=answer.get("certified_bound"),
        proof=answer.get("proof"),
        witness={nodes[i] for i in numbers_in(answer.get("witness", b""))},
        by_lengths=network._loaded.has_lengths(),
        summary=answer["summary"],
        notes=tuple(call.notes),
        _network=Network(network._loaded, None, {}),
    )


def count(
    graph: Graph,
    /,
    *,
    methods: str | Iterable[str] | None = None,
    box_sizes: Sizes | None = None,
    **options: Unpack[CountKeywords],
) -> Table:
    """Counts the boxes that each method needs at each box size.

    `methods` and `box_sizes` are the same as `method` and `box_size`, the names of the flags.

    >>> ring = [(i, (i + 1) % 12) for i in range(12)]
    >>> boxcover.count(ring, methods=["optimal"], box_sizes=[2, 3, 4])["min"]
    [6, 4, 3]
    """
    plurals = given({"method": methods, "box_size": box_sizes})
    if plurals.keys() & given(options).keys():
        raise TypeError("count() takes methods= and box_sizes=, or their singulars, but not both")
    call, _ = open_call("count", graph, {**options, **plurals})
    return Table._of(call.run()["table"], call.notes)


@dataclass(frozen=True, repr=False)
class Verification(Result):
    """What was found of a valid cover. The lower bound is what a witness or certificate proves."""

    table: Table
    summary: str
    boxes: int
    connected_boxes: int
    lower_bound: int | None

    def _summary(self) -> str:
        return f"{self.summary}; boxes={self.boxes}, connected_boxes={self.connected_boxes}"


Boxes: TypeAlias = Cover | Mapping[Any, Hashable] | Iterable[Iterable[Any]]


def verify(
    graph: Graph,
    /,
    cover: Boxes | FilePath,
    box_size: float | None = None,
    *,
    witness: Iterable[Any] | FilePath | None = None,
    **options: Unpack[VerifyKeywords],
) -> Verification:
    """Checks a cover and any proof by plain search, and raises ValueError if one is wrong.

    Args:
        cover: a `Cover`, a mapping from nodes to boxes, a list of boxes, or a file.
        box_size: by default that of the `Cover`, whose witness is then checked too.
        witness: nodes that should need a box each, or a file.

    >>> path = [("a", "b"), ("b", "c"), ("c", "d")]
    >>> boxcover.verify(path, [{"a", "b"}, {"c", "d"}], 2, witness={"a", "d"}).summary
    'the cover is valid, and the witness proves it optimal'
    """
    by_lengths = None
    if box_size is None:
        if not isinstance(cover, Cover):
            raise TypeError("verify() needs a box_size, unless the cover is a boxcover.Cover")
        box_size, by_lengths = cover.box_size, cover.by_lengths
        if witness is None and cover.witness:
            witness = cover.witness
    parts = {"cover": cover, "witness": witness}
    paths = {name: part for name, part in parts.items() if isinstance(part, str | os.PathLike)}
    call, network = open_call("verify", graph, {"box_size": box_size, **paths, **options})
    if by_lengths not in (None, network._loaded.has_lengths()):
        raise ValueError("pass the lengths= that the cover was made with, or else a box_size")
    late = {}
    numbering = Numbering(network)
    if "cover" not in paths:
        late["box_nodes"] = numbering.of_boxes(cover)
    if "witness" not in paths and witness is not None:
        late["witness_nodes"] = numbering.of_nodes(witness, "the witness").tobytes()
    answer = call.run("", **late)
    table = Table._of(answer["table"], call.notes)
    return Verification(table, answer["summary"], **table[0])


class Numbering:
    """Gives the caller's nodes the core's numbers. It ends even if an iterable does not."""

    def __init__(self, network: Network) -> None:
        self._network = network

    @cached_property
    def _numbers(self) -> dict[Hashable, int]:
        return dict(zip(self._network.nodes, range(self._network.num_nodes), strict=True))

    def of_nodes(self, nodes: Any, role: str) -> "array[int]":
        if not is_list(nodes):
            raise TypeError(f"{role} is a collection of nodes, not {reprlib.repr(nodes)}")
        listed = list(islice(nodes, len(self._numbers) + 1))
        try:
            numbers = array("I", map(self._numbers.__getitem__, listed))
        except KeyError as error:
            node = reprlib.repr(error.args[0])
            raise ValueError(f"{role} has the node {node}, which the network lacks") from None
        if len(numbers) > len(self._numbers):
            raise ValueError(f"{role} lists more nodes than the network has")
        return numbers

    def of_boxes(self, cover: Any) -> bytes:
        """Each box's nodes, and after them NO_NODE."""
        if isinstance(cover, Cover):
            cover = cover.box_of
        if isinstance(cover, Mapping):
            by_box = defaultdict(list)
            for node, box in cover.items():
                by_box[box].append(node)
            cover = by_box.values()
        if not is_list(cover):
            raise TypeError(f"a cover is a list of boxes or a mapping, not {reprlib.repr(cover)}")
        numbers = array("I")
        for box in cover:
            numbers += self.of_nodes(box, "a box")
            numbers.append(NO_NODE)
            # A cover this long has a node twice or an empty box, and the core will name it.
            if len(numbers) > 2 * len(self._numbers):
                break
        return numbers.tobytes()
