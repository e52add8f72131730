"""A figure's data, plots and claims."""

from typing import Literal, Unpack, overload

from boxcover._call import Call
from boxcover._keywords import ExperimentKeywords
from boxcover._options import FilePath
from boxcover._table import Table


@overload
def experiment(name: str, *, print: Literal[True]) -> str: ...
@overload
def experiment(
    name: FilePath, *, print: Literal[False] = False, **options: Unpack[ExperimentKeywords]
) -> Table: ...
def experiment(
    name: FilePath, *, print: bool = False, **options: Unpack[ExperimentKeywords]
) -> Table | str:
    """Makes a figure of the paper, or that of a .textproto file, in the folder `out`/NAME.

    It gives the summary, or with `slurm` the jobs. With `print` it only gives the text of a
    built-in configuration, to copy and change.

    >>> summary = boxcover.experiment("fig_comp_all", quick=True, out="figures")
    >>> sorted(set(summary["method"]))
    ['cbb', 'greedy', 'memb', 'random']
    """
    call = Call("experiment", {"name": name, "print": print, **options})
    answer = call.run()
    return str(answer["configuration"]) if print else Table._of(answer["table"], call.notes)
