"""Packs the wheel, and has auditwheel add the shared libraries that it needs.

Usage, from the project's root: build_wheel.py FOLDER CORE BACKEND COMMAND FILE...
"""

import importlib.metadata
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import tomllib
from pathlib import Path

from pyproject_metadata import StandardMetadata

# This is Py_LIMITED_API of python/core/BUILD.bazel.
STABLE_ABI = "cp311-abi3"
NOTICES = "THIRD-PARTY-NOTICES.txt"
# Zip files know no earlier time. With a fixed one, the same sources give the same wheel.
START_OF_1980 = "315532800"


def run(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def run_module(name: str, *arguments: str | Path) -> None:
    command = [sys.executable, "-m", name, *arguments]
    environment = os.environ | {"SOURCE_DATE_EPOCH": START_OF_1980}
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(done.stdout + done.stderr)


def only(folder: Path, pattern: str) -> Path:
    (path,) = folder.glob(pattern)
    return path


def place_program(source: str, target: Path) -> None:
    target.parent.mkdir(exist_ok=True)
    run("strip", "--strip-unneeded", "-o", target, source)
    target.chmod(0o755)
    # auditwheel counts on the system for libexpat.so.1, which slim containers lack. Under its
    # full name, it is added like any other library.
    for name, path in re.findall(r"(libexpat\S*) => (\S+)", run("ldd", target)):
        run("patchelf", "--replace-needed", name, Path(path).resolve().name, target)


def write_metadata(tree: Path, version: str) -> None:
    settings = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))
    project = settings["project"]
    project |= {"version": version, "dynamic": []}
    # The wheel has nanobind's backend only for the Python that built it.
    project["dependencies"].append(
        f"nanobind-backend>=1.0; python_version != '{sysconfig.get_python_version()}'"
    )
    metadata = StandardMetadata.from_pyproject(settings)
    platform = re.sub(r"\W", "_", sysconfig.get_platform())
    scripts = "".join(f"{name} = {target}\n" for name, target in metadata.scripts.items())
    folder = tree / f"boxcover-{version}.dist-info"
    folder.mkdir()
    (folder / "METADATA").write_bytes(bytes(metadata.as_rfc822()))
    (folder / "entry_points.txt").write_text(f"[console_scripts]\n{scripts}")
    (folder / "WHEEL").write_text(
        "Wheel-Version: 1.0\nGenerator: boxcover\nRoot-Is-Purelib: false\n"
        f"Tag: {STABLE_ABI}-{platform}\n"
    )


def nanobind_notices() -> str:
    nanobind = importlib.metadata.distribution("nanobind")
    licence = next(file for file in nanobind.files or [] if file.name == "LICENSE")
    header = Path(str(nanobind.locate_file("nanobind/ext/robin_map/include/tsl/robin_map.h")))
    notices = {
        f"nanobind {nanobind.version}, from PyPI": licence.read_text(),
        "robin-map, as nanobind has it": header.read_text(encoding="utf-8").partition("#ifndef")[0],
    }
    return "".join(f"\n{name}\n{'=' * len(name)}\n\n{text}" for name, text in notices.items())


def write_notices(tree: Path) -> None:
    # auditwheel has put a hash into the name of each library that it added.
    added = [re.sub(r"-[0-9a-f]{8}\.", ".", path.name) for path in tree.glob("*.libs/*")]
    folder = only(tree, "*.dist-info") / "licenses"
    folder.mkdir()
    notices = run("packaging/notices.sh", *sorted(added)) + nanobind_notices()
    (folder / NOTICES).write_text(notices, encoding="utf-8")


def main(dist: str, core: str, backend: str, command: str, *files: str) -> None:
    os.umask(0o022)
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        tree = scratch / "tree"
        for file in files:
            target = tree / file.partition("python/")[2]
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, target)
        package = tree / "boxcover"
        place_program(core, package / Path(core).name)
        place_program(backend, package / f"_backend{sysconfig.get_config_var('EXT_SUFFIX')}")
        place_program(command, package / "bin" / "boxcover")
        write_metadata(tree, run(command, "--version").split()[-1])

        run_module("wheel", "pack", tree, "--dest-dir", scratch)
        run_module("auditwheel", "repair", "-z1", "-w", scratch / "whole", only(scratch, "*.whl"))
        run_module("wheel", "unpack", only(scratch, "whole/*.whl"), "--dest", scratch / "again")
        write_notices(only(scratch, "again/*"))
        run_module("wheel", "pack", only(scratch, "again/*"), "--dest-dir", dist)


if __name__ == "__main__":
    main(*sys.argv[1:])
