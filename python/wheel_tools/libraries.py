"""Gives the wheel's programs their own copies of the libraries that they load.

auditwheel would leave libstdc++ to the system, and the wheel would then need one as new as the
compiler. It also counts on the system for libexpat, which slim containers lack.
"""

import os
import re
import subprocess
from collections.abc import Mapping
from pathlib import Path

from elftools.elf.elffile import ELFFile

# A process can have only one C library, and only one unwinder of exceptions.
OF_THE_SYSTEM = re.compile(r"ld-linux|lib(c|dl|gcc_s|m|pthread|rt)\.so")
STB_GLOBAL, STB_GNU_UNIQUE = 1, 10
PLACE_OF_ST_INFO = 4


def run(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def keep_symbols_apart(file: Path) -> None:
    """Another extension may load the system's libstdc++, and the two must share no symbol."""
    data = bytearray(file.read_bytes())
    with file.open("rb") as stream:
        headers = {section.name: section.header for section in ELFFile(stream).iter_sections()}
    names, symbols = (
        slice(headers[name].sh_offset, headers[name].sh_offset + headers[name].sh_size)
        for name in (".dynstr", ".dynsym")
    )
    # A symbol binds only to its own version, so the copy's versions get other names.
    data[names] = data[names].replace(b"\0GLIBCXX_", b"\0OWNSCXX_")
    data[names] = data[names].replace(b"\0CXXABI_", b"\0OWNABI_")
    # The loader would merge unique symbols across the process, whatever their versions.
    for at in range(symbols.start + PLACE_OF_ST_INFO, symbols.stop, headers[".dynsym"].sh_entsize):
        if data[at] >> 4 == STB_GNU_UNIQUE:
            data[at] = STB_GLOBAL << 4 | data[at] & 0xF
    file.write_bytes(data)


def own_name(library: str) -> str:
    return library.replace(".so", "-boxcover.so", 1)


def bundle(programs: Mapping[Path, Path], folder: Path) -> list[Path]:
    """Copies each program to its place, and their libraries into `folder`. Returns the latter."""
    libraries = {
        name: Path(path).resolve()
        for program in programs
        for name, path in re.findall(r"(\S+) => (/.*) \(", run("ldd", program))
        if not OF_THE_SYSTEM.search(name)
    }
    renamed = [word for name in libraries for word in ("--replace-needed", name, own_name(name))]
    copies = {path: folder / own_name(name) for name, path in libraries.items()}
    for source, target in {**programs, **copies}.items():
        target.parent.mkdir(exist_ok=True)
        run("strip", "--strip-unneeded", "-o", target, source)
        target.chmod(0o755)
        keep_symbols_apart(target)
        run("patchelf", *renamed, target)
        if source in copies:
            run("patchelf", "--set-soname", target.name, target)
        place = f"$ORIGIN/{os.path.relpath(folder, target.parent)}"
        run("patchelf", "--set-rpath", place, target)
    return sorted(copies)
