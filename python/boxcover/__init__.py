"""Box covering and the fractal dimension of networks.

Each subcommand of `boxcover` is a function here, whose keywords are its flags.

>>> import boxcover
>>> flower = boxcover.generate("flower", u=2, v=2, generations=5)
>>> boxcover.cover(flower, box_size=5, method="optimal").is_optimal
True
>>> boxcover.dimension(flower).verdict
'fractal'
"""

from boxcover._benchmark import benchmark
from boxcover._core import VERSION as __version__
from boxcover._covers import Cover, Verification, count, cover, verify
from boxcover._dimension import Dimension, dimension
from boxcover._experiment import experiment
from boxcover._messages import BoxcoverWarning
from boxcover._network import Network
from boxcover._networks import Info, generate, info, networks, read
from boxcover._renormalize import Renormalization, renormalize
from boxcover._table import Table

__all__ = [
    "BoxcoverWarning",
    "Cover",
    "Dimension",
    "Info",
    "Network",
    "Renormalization",
    "Table",
    "Verification",
    "__version__",
    "benchmark",
    "count",
    "cover",
    "dimension",
    "experiment",
    "generate",
    "info",
    "networks",
    "read",
    "renormalize",
    "verify",
]

# Pickles name a class by its module, and must open after the private ones have moved.
for _public in (
    BoxcoverWarning,
    Cover,
    Dimension,
    Info,
    Network,
    Renormalization,
    Table,
    Verification,
):
    _public.__module__ = __name__
