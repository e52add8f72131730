"""The function of an analysis that has no module of its own here."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from boxcover._figures import Panels, draw, panels_of, run_with_report, text_of
from boxcover._sources import Graph, open_call
from boxcover._table import Result, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False)
class Analysis(Result):
    """The table that the subcommand writes, with its summary and its plot."""

    table: Table
    summary: str
    _panels: Panels = field(compare=False)

    def _summary(self) -> str:
        return self.summary

    def plot(self, ax: "Axes | None" = None, panel: str | None = None, **style: Any) -> "Axes":
        """Draws a panel of the command's plot, by default the first."""
        return draw(self._panels, panel or next(iter(self._panels), ""), ax, style)


def function_of(name: str) -> Callable[..., Analysis]:
    def analyze(graph: Graph, /, **options: object) -> Analysis:
        """Does what the subcommand of this name does."""
        call, _ = open_call(name, graph, options)
        answer = run_with_report(call, text_of(graph))
        table = Table._of(answer["table"], call.notes)
        return Analysis(table, answer["summary"], panels_of(answer))

    analyze.__name__ = analyze.__qualname__ = name
    analyze.__module__ = "boxcover"
    return analyze
