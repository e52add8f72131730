"""Packs the wheel, and has auditwheel tag it with the oldest glibc that it runs on.

Usage, from the project's root: build_wheel.py FOLDER CORE BACKEND COMMAND FILE...
"""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import tomllib
from pathlib import Path

from libraries import bundle, run
from notices import notices_of
from pyproject_metadata import StandardMetadata

# This is Py_LIMITED_API of python/core/BUILD.bazel.
STABLE_ABI = "cp311-abi3"
NOTICES = "THIRD-PARTY-NOTICES.txt"
# Zip files know no earlier time. With a fixed one, the same sources give the same wheel.
START_OF_1980 = "315532800"


def run_module(name: str, *arguments: str | Path) -> None:
    command = [sys.executable, "-m", name, *arguments]
    environment = os.environ | {"SOURCE_DATE_EPOCH": START_OF_1980}
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(done.stdout + done.stderr)


def write_metadata(tree: Path, version: str, notices: str) -> None:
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
    (folder / "licenses").mkdir(parents=True)
    (folder / "licenses" / NOTICES).write_text(notices, encoding="utf-8")
    (folder / "METADATA").write_bytes(bytes(metadata.as_rfc822()))
    (folder / "entry_points.txt").write_text(f"[console_scripts]\n{scripts}")
    (folder / "WHEEL").write_text(
        "Wheel-Version: 1.0\nGenerator: boxcover\nRoot-Is-Purelib: false\n"
        f"Tag: {STABLE_ABI}-{platform}\n"
    )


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
        programs = {
            Path(core): package / Path(core).name,
            Path(backend): package / f"_backend{sysconfig.get_config_var('EXT_SUFFIX')}",
            Path(command): package / "bin" / "boxcover",
        }
        shipped = bundle(programs, tree / "boxcover.libs")
        write_metadata(tree, run(command, "--version").split()[-1], notices_of(shipped))

        run_module("wheel", "pack", tree, "--dest-dir", scratch)
        run_module("auditwheel", "repair", "--wheel-dir", dist, *scratch.glob("*.whl"))


if __name__ == "__main__":
    main(*sys.argv[1:])
