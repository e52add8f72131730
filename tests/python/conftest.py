"""These tests run against the installed wheel: see .ci/python_test."""

import csv
import io
import subprocess
import sys
from pathlib import Path

import matplotlib
import pytest

import boxcover

matplotlib.use("Agg")


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.delenv("BOXCOVER_DATA", raising=False)


class Command:
    """The command that the wheel installs."""

    path = Path(sys.executable).with_name("boxcover")

    def text(self, line):
        done = subprocess.run([self.path, *line.split()], capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def rows(self, line, without=("seconds",)):
        rows = csv.DictReader(io.StringIO(self.text(line)))
        return [{k: self.cell(v) for k, v in row.items() if k not in without} for row in rows]

    @staticmethod
    def cell(text):
        try:
            return float(text)
        except ValueError:
            return text or None


@pytest.fixture
def command():
    return Command()


@pytest.fixture(scope="session")
def flower():
    return boxcover.generate("flower", u=2, v=2, generations=5)


@pytest.fixture
def python():
    """Runs a program in a new interpreter, and gives its output."""

    def run(program):
        done = subprocess.run(
            [sys.executable, "-c", program], capture_output=True, text=True, timeout=120
        )
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    return run
