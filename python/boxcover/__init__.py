"""Box covering and the fractal dimension of networks.

Each subcommand of `boxcover` is a function here, whose keywords are its flags.

>>> import boxcover
>>> flower = boxcover.generate("flower", u=2, v=2, generations=5)
>>> boxcover.cover(flower, box_size=5, method="optimal").is_optimal
True
>>> boxcover.dimension(flower).verdict
'fractal'
"""

from boxcover import _analysis, _keywords
from boxcover._benchmark import benchmark
from boxcover._core import VERSION as __version__
from boxcover._covers import Cover, Verification, count, cover, verify
from boxcover._dimension import Dimension, dimension
from boxcover._experiment import experiment
from boxcover._exponents import Exponents, exponents
from boxcover._messages import BoxcoverWarning
from boxcover._network import Network
from boxcover._networks import Info, generate, info, networks, read
from boxcover._renormalize import Renormalization, renormalize
from boxcover._skeleton import Skeleton, skeleton
from boxcover._spectrum import Spectrum, spectrum
from boxcover._study import Study, study
from boxcover._table import Table

__all__ = [
    "BoxcoverWarning",
    "Cover",
    "Dimension",
    "Exponents",
    "Info",
    "Network",
    "Renormalization",
    "Skeleton",
    "Spectrum",
    "Study",
    "Table",
    "Verification",
    "__version__",
    "benchmark",
    "count",
    "cover",
    "dimension",
    "experiment",
    "exponents",
    "generate",
    "info",
    "networks",
    "read",
    "renormalize",
    "skeleton",
    "spectrum",
    "study",
    "verify",
]

for _name in _keywords.ANALYSES:
    globals().setdefault(_name, _analysis.function_of(_name))

for _name, _help in _keywords.HELP.items():
    # Python may have been told to drop the docstrings.
    if _name in globals() and (_function := globals()[_name]).__doc__:
        _function.__doc__ = f"{_function.__doc__.rstrip()}\n\n    Keywords:\n" + "".join(
            f"        {keyword}: {text}\n" for keyword, text in _help.items()
        )

# Pickles name a class by its module, and must open after the private ones have moved.
for _public in (
    BoxcoverWarning,
    Cover,
    Dimension,
    Exponents,
    Info,
    Network,
    Renormalization,
    Skeleton,
    Spectrum,
    Study,
    Table,
    Verification,
):
    _public.__module__ = __name__
