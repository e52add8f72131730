"""The notices of the third-party code in the wheel."""

import importlib.metadata
import json
import re
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from libraries import run

# These tools run on the Python that was installed with the libraries.
PREFIX = Path(sys.base_prefix).resolve()
RENAMING = "The libraries in boxcover.libs were stripped and given private names and versions.\n"


def under_headings(notices: Mapping[str, str]) -> str:
    return "".join(f"\n{name}\n{'=' * len(name)}\n\n{text}" for name, text in notices.items())


def conda_notice(package: Mapping[str, Any]) -> str:
    unpacked = Path(package["extracted_package_dir"])
    if not unpacked.is_dir():
        print(f"conda's cache was cleaned of the licence of {package['name']}", file=sys.stderr)
    files = [*sorted(unpacked.glob("info/licenses/**/*"))]
    files += [PREFIX / name for name in package["files"] if name.startswith("share/licenses/")]
    texts = [file.read_text("utf-8", "replace") for file in files if file.is_file()]
    return "\n".join([f"{package['fn']} {package.get('license', '')}\n", *texts])


def conda_notices(shipped: list[Path]) -> str:
    listed = Path("environment.yml").read_text().partition("notices go into the wheel")[2]
    built_with = re.findall(r"^  - (.*)=", listed, re.M)
    files = {str(library.relative_to(PREFIX)) for library in shipped}
    packages = [json.loads(file.read_bytes()) for file in sorted(PREFIX.glob("conda-meta/*.json"))]
    return (
        "boxcover's programs contain, or come with, the third-party libraries below.\n"
        "Each is conda-forge's: the recipe in its package names its source.\n"
    ) + under_headings(
        {
            f"{package['name']} {package['version']}": conda_notice(package)
            for package in packages
            if package["name"] in built_with or not files.isdisjoint(package["files"])
        }
    )


def nanobind_notices() -> str:
    nanobind = importlib.metadata.distribution("nanobind")
    licence = next(file for file in nanobind.files or [] if file.name == "LICENSE")
    header = Path(str(nanobind.locate_file("nanobind/ext/robin_map/include/tsl/robin_map.h")))
    return under_headings(
        {
            f"nanobind {nanobind.version}, from PyPI": licence.read_text(),
            "robin-map, as nanobind has it": header.read_text("utf-8").partition("#ifndef")[0],
        }
    )


def notices_of(shipped: list[Path]) -> str:
    """`shipped` are the shared libraries that the wheel has copies of."""
    if (PREFIX / "conda-meta").is_dir():
        of_libraries = conda_notices(shipped)
    else:
        of_libraries = run("packaging/notices.sh", *(library.name for library in shipped))
    return RENAMING + of_libraries + nanobind_notices()
