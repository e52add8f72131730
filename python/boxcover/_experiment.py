"""A figure's data, plots and claims."""

import sys
from collections.abc import Iterable
from typing import Literal, Unpack, overload

from boxcover._call import Call
from boxcover._options import DataOptions, FilePath, items_of
from boxcover._table import Table


class ExperimentOptions(DataOptions, total=False):
    """The flags of `boxcover experiment`."""

    out: FilePath | None
    runs: int | None
    seed: int | None
    quick: bool | None
    time_limit: float | None
    require_data: bool | None
    fresh: bool | None
    allow_commands: bool | None
    shard: tuple[int, int] | str | None
    merge: bool | None
    slurm: int | None
    sbatch_arg: str | Iterable[str] | None
    wait: bool | None
    dry_run: bool | None


@overload
def experiment(name: str, *, print: Literal[True]) -> str: ...
@overload
def experiment(
    name: FilePath, *, print: Literal[False] = False, **options: Unpack[ExperimentOptions]
) -> Table: ...
def experiment(
    name: FilePath, *, print: bool = False, **options: Unpack[ExperimentOptions]
) -> Table | str:
    """Makes a figure of the paper, or that of a .textproto file, in the folder `out`/NAME.

    It gives the summary, or with `slurm` the jobs. With `print` it only gives the text of a
    built-in configuration, to copy and change.

    >>> summary = boxcover.experiment("fig_comp_all", quick=True, out="figures")
    >>> sorted(set(summary["method"]))
    ['cbb', 'greedy', 'memb', 'random']
    """
    keywords = {"name": name, "print": print, "interpreter": sys.executable, **options}
    if options.get("sbatch_arg"):
        keywords["sbatch_arg"] = items_of("sbatch_arg", options["sbatch_arg"])
    call = Call("experiment", keywords)
    answer = call.run()
    return str(answer["configuration"]) if print else Table._of(answer["table"], call.notes)
