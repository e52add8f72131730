"""The exponents that link a network's degrees to the masses of its boxes."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, Unpack

from boxcover._figures import Panels, draw, panels_of, run_with_report, text_of
from boxcover._keywords import ExponentsKeywords
from boxcover._sources import Graph, open_call
from boxcover._table import Result, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True, repr=False)
class Exponents(Result):
    """Each exponent, or None. Its `table` has their intervals, predictions and reasons."""

    table: Table
    summary: str
    _panels: Panels = field(compare=False)

    d_B: float | None
    gamma: float | None
    delta: float | None
    alpha: float | None
    beta: float | None
    d_k: float | None
    d_m: float | None
    d_e: float | None

    def _summary(self) -> str:
        rows = (row for row in self.table if row["value"] is not None)
        return ", ".join(f"{row['exponent']}={row['value']}" for row in rows) or self.summary

    def plot(
        self,
        ax: "Axes | None" = None,
        panel: Literal["exponents", "degrees", "masses", "decay"] = "exponents",
        **style: Any,
    ) -> "Axes":
        """Draws a panel of the command's plot on a Matplotlib axis, by default a new one.

        >>> boxcover.exponents(boxcover.generate("flower")).plot(panel="degrees").get_xlabel()
        'degree'
        """
        return draw(self._panels, panel, ax, style)


def exponents(graph: Graph, /, **options: Unpack[ExponentsKeywords]) -> Exponents:
    """Measures the scaling exponents of the largest component.

    >>> result = boxcover.exponents(boxcover.generate("flower", generations=6))
    >>> round(result.gamma), round(result.d_k), result.d_e
    (3, 1, None)
    """
    call, _ = open_call("exponents", graph, options)
    answer = run_with_report(call, text_of(graph))
    table = Table._of(answer["table"], call.notes)
    values = {row["exponent"]: row["value"] for row in table}
    return Exponents(table, answer["summary"], panels_of(answer), **values)
