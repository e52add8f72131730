"""The files that another package unpacks: MATLAB's and Parquet."""

from collections.abc import Iterator, Mapping
from typing import Any

from boxcover._table import needed


def _matrices(
    variables: Mapping[str, Any], most_dimensions: int, prefix: str = ""
) -> Iterator[tuple[str, Any]]:
    for name, value in variables.items():
        if isinstance(value, Mapping):
            yield from _matrices(value, most_dimensions, f"{prefix}{name}.")
        elif 2 <= getattr(value, "ndim", 0) <= most_dimensions and value.dtype.kind in "biuf":
            yield prefix + name, value


def is_container(path: str) -> bool:
    """UCINET and others call their plain matrices .mat too."""
    if not path.lower().endswith((".mat", ".parquet")):
        return False
    with open(path, "rb") as file:
        return b"\0" in file.read(1024)


def unpack(path: str, member: object, most_dimensions: int = 2) -> Any:
    """The table, or the matrix, that the file holds."""
    if path.lower().endswith(".parquet"):
        return needed("pyarrow.parquet", "reading Parquet").read_table(path)
    scipy_io = needed("scipy.io", "reading a .mat file")
    with open(path, "rb") as file:
        try:
            matrices = dict(_matrices(scipy_io.loadmat(file, simplify_cells=True), most_dimensions))
        except (NotImplementedError, OSError, ValueError, scipy_io.matlab.MatReadError) as error:
            raise ValueError(
                f"{path}: {error}; MATLAB's save -v7 gives a file that is read"
            ) from error
    if member is None and len(matrices) == 1:
        return next(iter(matrices.values()))
    if not isinstance(member, str) or member not in matrices:
        listed = ", ".join(f'member="{name}"' for name in matrices)
        advice = f"pick a matrix with one of {listed}" if matrices else "it holds no matrix"
        raise ValueError(f"{path}: {advice}")
    return matrices[member]
