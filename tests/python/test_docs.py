"""The examples of the docstrings, the README, the manual and the tutorial."""

import ast
import doctest
import importlib
import importlib.metadata
import os
import re
import subprocess
import sys
from pathlib import Path

import nbclient
import nbformat
import pytest

import boxcover

ROOT = Path(__file__).parents[2]
PACKAGE = Path(boxcover.__file__).parent


@pytest.mark.parametrize(
    "file", sorted(path.name for path in PACKAGE.glob("*.py") if ">>>" in path.read_text())
)
def test_docstrings(file):
    """doctest's own search would miss the methods of a class that names another module."""
    text = (PACKAGE / file).read_text()
    module = importlib.import_module(f"boxcover.{file[:-3]}".removesuffix(".__init__"))
    runner, parser = doctest.DocTestRunner(), doctest.DocTestParser()
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
            names = vars(module) | {"boxcover": boxcover}
            runner.run(parser.get_doctest(ast.get_docstring(node) or "", names, file, file, 0))
    assert (runner.failures, runner.tries) == (0, text.count(">>> "))


def test_every_function_has_an_example():
    for name in boxcover.__all__:
        if name[0].islower():
            assert ">>>" in getattr(boxcover, name).__doc__, name


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_pages(page):
    blocks = re.findall(r"^```python\n(.*?)^```", (ROOT / page).read_text(), re.M | re.S)
    assert blocks
    exec("\n".join(blocks), {})


def test_the_guide(monkeypatch):
    """Its commands print what it shows, up to any dots, and make its pictures."""
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    guide, names = (ROOT / "docs/guide.md").read_text(), {}
    blocks = re.findall(r"^```(\w*)\n(.*?)^```", guide, re.M | re.S)
    assert {language for language, _ in blocks} == {"console", "python"}
    for language, block in blocks:
        if language == "python":
            exec(block, names)
            continue
        for command, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block, re.M):
            done = subprocess.run(
                ["bash", "-o", "pipefail", "-c", command], capture_output=True, text=True
            )
            assert done.returncode == 0, done.stderr
            for part in shown.split("…"):
                for line in part.splitlines():
                    assert line.strip() in done.stdout + done.stderr, command
    pictures = re.findall(r"\(pictures/(\S+)\)", guide)
    assert set(pictures) == {path.name for path in (ROOT / "docs/pictures").iterdir()}
    assert all(any(Path().rglob(name)) for name in pictures)


def test_tutorial():
    notebook = nbformat.read(ROOT / "docs/tutorial.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, timeout=300).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    shown = {form for output in outputs for form in output.get("data", {})}
    assert {"image/png", "text/html"} <= shown


def test_the_wheel_has_the_notices_of_its_libraries():
    files = importlib.metadata.files("boxcover")
    (notices,) = [file.read_text() for file in files if file.name == "THIRD-PARTY-NOTICES.txt"]
    headings = " ".join(re.findall(r"^(.+)\n=+$", notices, re.M))
    libraries = "abseil cadical cli11 expat gcc|libstdcxx highway|libhwy libarchive nanobind nettle"
    for library in [*libraries.split(), "protobuf", "tbb"]:
        assert re.search(library, headings)
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in notices
