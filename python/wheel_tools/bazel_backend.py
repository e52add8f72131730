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
from pathlib import Path

Settings = dict[str, str] | None


def bazelw(startup: list[str], *arguments: str) -> None:
    # pip's isolation is for Python's packages, and would hide those of the build's own tools.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    # Nobody expects pip to change the system, and it could not ask for a password.
    environment["BOXCOVER_INSTALL"] = "no"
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


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    (version,) = re.findall(r'kVersion\[\] = "(.*)"', Path("base/version.h").read_text())
    name = f"boxcover-{version}"
    listed = subprocess.run(["git", "ls-files", "-z"], check=True, stdout=subprocess.PIPE).stdout
    facts = f"Metadata-Version: 2.1\nName: boxcover\nVersion: {version}\n".encode()
    with tarfile.open(Path(sdist_directory, f"{name}.tar.gz"), "w:gz") as archive:
        for file in os.fsdecode(listed).split("\0")[:-1]:
            archive.add(file, f"{name}/{file}")
        entry = tarfile.TarInfo(f"{name}/PKG-INFO")
        entry.size = len(facts)
        archive.addfile(entry, io.BytesIO(facts))
    return f"{name}.tar.gz"
