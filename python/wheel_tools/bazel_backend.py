"""What `pip install .` calls: it has Bazel build //python:wheel.

Bazel works in a temporary folder, unless the checkout has been built before or the setting
`output-base` names one, as in `pip install --config-settings output-base=DIR`.
"""

import io
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import tomllib
from pathlib import Path

Settings = dict[str, str] | None

# The source distribution has these files, and each folder that has a BUILD.bazel.
FILES = (
    ".bazel* .gitignore BUILD.bazel CHANGELOG.md CITATION.cff MODULE.bazel README.md WORKSPACE* "
    "bazelw docs environment.yml packages.txt packaging pyproject.toml results/*/run.textproto "
    "results/fig_leaderboard/leaderboard_inputs.csv results/fig_leaderboard/trials.csv "
    "results/fig_calibration/estimates.csv"
)


def bazelw(startup: list[str], *arguments: str) -> None:
    # pip's isolation is for Python's packages, and would hide those of the build's own tools.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    # Nobody expects pip to change the system, and it could not ask for a password.
    environment["BOXCOVER_INSTALL"] = "no"
    # An environment's pip may be called by its path, with no activation.
    if Path(sys.prefix, "conda-meta").is_dir():
        environment["CONDA_PREFIX"] = sys.prefix
    status = subprocess.run(["bash", "bazelw", *startup, *arguments], env=environment).returncode
    if status != 0:
        sys.exit(status)


def build_wheel(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    output_base = (config_settings or {}).get("output-base")
    with tempfile.TemporaryDirectory() as scratch:
        if output_base:
            startup = [f"--output_base={output_base}"]
        elif Path("bazel-bin").exists():
            startup = []
        else:
            startup = ["--batch", f"--output_user_root={scratch}/bazel"]
        bazelw(startup, "build", "//python:wheel", f"--symlink_prefix={scratch}/")
        (wheel,) = Path(scratch, "bin/python/dist").glob("*.whl")
        shutil.copyfile(wheel, Path(wheel_directory, wheel.name))
    return wheel.name


def get_requires_for_build_sdist(config_settings: Settings = None) -> list[str]:
    return ["pyproject-metadata>=0.9"]


def sdist_metadata(version: str) -> bytes:
    # A wheel is built without this package.
    from pyproject_metadata import StandardMetadata

    settings = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))
    settings["project"] |= {"version": version, "dynamic": []}
    # A wheel adds a requirement that depends on the Python that built it.
    metadata = StandardMetadata.from_pyproject(settings, dynamic_metadata=["Requires-Dist"])
    return bytes(metadata.as_rfc822())


def as_published(entry: tarfile.TarInfo) -> tarfile.TarInfo | None:
    if Path(entry.name).name in ("__pycache__", ".ipynb_checkpoints"):
        return None
    entry.uid = entry.gid = 0
    entry.uname = entry.gname = ""
    return entry


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    (version,) = re.findall(r'kVersion\[\] = "(.*)"', Path("base/version.h").read_text())
    name = f"boxcover-{version}"
    paths = [file.parent for file in Path().glob("*/BUILD.bazel") if not file.parent.is_symlink()]
    paths += [path for pattern in FILES.split() for path in Path().glob(pattern)]
    metadata = sdist_metadata(version)
    with tarfile.open(Path(sdist_directory, f"{name}.tar.gz"), "w:gz") as archive:
        for path in sorted(paths):
            archive.add(path, f"{name}/{path}", filter=as_published)
        entry = tarfile.TarInfo(f"{name}/PKG-INFO")
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return f"{name}.tar.gz"
