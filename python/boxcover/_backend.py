"""nanobind's backend, for every Python but the one that built the wheel.

That one finds a compiled module of this name, which comes before this file.
"""

from nanobind_backend import fill

__all__ = ["fill"]
