"""Many networks, thresholds and groups."""

import os
import tempfile
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, Unpack

from boxcover._call import Call
from boxcover._figures import Panels, draw
from boxcover._keywords import StudyKeywords
from boxcover._options import FilePath, for_core, given
from boxcover._sources.members import Gatherer, is_parallel, is_path, items_in, write_groups
from boxcover._table import Result, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Labels: TypeAlias = Mapping[Any, Hashable] | Iterable[Hashable]

_NO_TABLE: tuple[list[str], list[tuple[Any, ...]]] = [], []


@dataclass(frozen=True, repr=False)
class Study(Result):
    """The tables of a study. Its `table` is networks.csv, or with `slurm` the jobs."""

    table: Table
    curves: Table
    comparison: Table
    summary: str
    _panels: Panels = field(compare=False)

    @property
    def networks(self) -> Table:
        return self.table

    def _summary(self) -> str:
        return self.summary

    def plot(self, ax: "Axes | None" = None, panel: str = "curves", **style: Any) -> "Axes":
        """Draws a panel of the study's figures, such as "groups", or in a sweep "share".

        >>> trees = [boxcover.generate("random-tree", nodes=100, seed=i) for i in range(3)]
        >>> boxcover.study(trees).plot(panel="groups").get_xlabel()
        'common slope'
        """
        return draw(self._panels, panel, ax, style, has_one_subject=False)


def study(
    networks: Any,
    /,
    *,
    groups: FilePath | Labels | None = None,
    subjects: Labels | None = None,
    **options: Unpack[StudyKeywords],
) -> Study:
    """Measures many networks, at many thresholds, and compares their groups.

    Only with `out=` does it keep its files and its work. A network that cannot be read gets a row
    with its fault, and there is a warning.

    Args:
        networks: a folder, a stack of matrices, a list of graphs or paths, or a mapping of them by
            name. In a mapping, a list, a stack or a folder is a group.
        groups: a file or a data frame with the columns network, group and perhaps subject; or a
            label for each network, in their order or by name.
        subjects: for paired data, a label for each network.

    >>> def eight(model):
    ...     return [boxcover.generate(model, side=20, seed=seed) for seed in range(8)]
    >>> found = boxcover.study({"trees": eight("spanning-tree"), "grids": eight("diluted-grid")})
    >>> found.comparison["group_a"], found.comparison[0]["p"] < 0.01
    (['grids'], True)
    """
    # An iterator among the values could be read only once.
    asked = {name: for_core(name, value) for name, value in given(options).items()}
    if "out" not in asked and asked.keys() & {"shard", "merge", "slurm"}:
        raise ValueError("shard=, merge= and slurm= need out=")
    if subjects is not None and (is_path(groups) or hasattr(groups, "columns")):
        raise ValueError("with a table of groups, the subjects are its column subject")
    with tempfile.TemporaryDirectory(prefix="boxcover-") as scratch:
        in_memory = "out" not in asked
        asked.setdefault("out", scratch)
        # The keywords are checked before any network is converted.
        Call("study", asked)
        table = groups if is_path(groups) else None
        late: dict[str, Any] = {"in_memory": in_memory}
        if is_path(networks) and os.fsdecode(networks).endswith(".textproto"):
            asked["paths"], items = os.fsdecode(networks), []
        else:
            items = _gather(
                networks, Gatherer(asked), table, is_parallel(groups) or is_parallel(subjects)
            )
            late["members"] = [os.fsencode(cell) for each in chain(*items) for cell in each]
        if table is None and (groups is not None or subjects is not None):
            table = Path(scratch, "groups")
            write_groups(table, groups, subjects, items)
            asked.pop("group_depth", None)
        call = Call("study", {**asked, "groups": table})
        answer = call.run(**late)
    return Study(
        Table._of(answer["table"], call.notes),
        Table._of(answer.get("curves", _NO_TABLE)),
        Table._of(answer.get("comparison", _NO_TABLE)),
        answer.get("summary", " ".join(call.notes)),
        {panel: (script, place) for panel, script, place in answer.get("panels", _NO_TABLE)[1]},
    )


def _gather(networks: Any, gatherer: Gatherer, table: object, keeps_order: bool) -> list[list[Any]]:
    """The members that each of the caller's items stands for."""
    paths = [networks] if is_path(networks) else networks
    if isinstance(paths, Iterator):
        first = list(islice(paths, 1))
        networks = chain(first, paths)
        # Graphs are taken one at a time, so that a generator of them is never held whole.
        paths = networks = list(networks) if all(map(is_path, first)) else networks
    are_paths = isinstance(paths, list | tuple) and all(map(is_path, paths))
    if are_paths and paths and (is_path(networks) or not keeps_order):
        return [[member] for member in gatherer.of_paths(paths, table)]
    items = [list(gatherer.of_item(name, item)) for name, item in items_in(networks)]
    if not items:
        raise ValueError("a study needs at least one network")
    return items
