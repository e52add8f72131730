"""A plot as report/plot/matplotlib.cc writes it, with its colours, limits and ticks chosen."""

from typing import Literal, TypedDict


class Tick(TypedDict):
    position: float
    # A minor tick has none.
    label: str


class AxisData(TypedDict):
    label: str
    log: bool
    min: float
    max: float
    ticks: list[Tick]
    categories: bool


class SeriesData(TypedDict):
    label: str
    style: Literal["points", "line", "dashed-line", "line-points", "steps", "error-bars"]
    color: str
    marker: int
    hollow: bool
    x: list[float]
    y: list[float]
    low: list[float]
    high: list[float]


class AxesData(TypedDict):
    x: AxisData
    y: AxisData
    series: list[SeriesData]


class InsetData(AxesData):
    # Left, bottom, right and top, as shares of the panel.
    edges: list[float]


class Shade(TypedDict):
    start: float
    end: float
    label: str
    color: str


class PointLabel(TypedDict):
    x: float
    y: float
    text: str
    # From 0, it is to the right, to the left, above or below.
    side: int


class PanelData(AxesData):
    labels: list[PointLabel]
    title: str
    shaded: Shade | None
    inset: InsetData | None


class PlotData(TypedDict):
    panels: list[PanelData]
    columns: int
    # In pixels, without the legend.
    panel_width: int
    panel_height: int
