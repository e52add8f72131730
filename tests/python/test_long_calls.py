"""Threads, progress, Ctrl-C, and the start and the end of the interpreter."""

import logging
import multiprocessing
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import boxcover

# Each would take hours, so a test ends only if the call is stopped.
ENDLESS = {
    "count": "boxcover.count(graph, runs=10**5, progress=tell)",
    "optimal": "boxcover.cover(graph, 7, method='optimal', time_limit=1e4, progress=tell)",
    "dimension": "boxcover.dimension(graph, runs=10**6, progress=tell)",
    "skeleton": "boxcover.skeleton(large(), sources=10**6, progress=tell)",
    "experiment": "boxcover.experiment('fig_comp_all', runs=10**6, progress=tell)",
}
# Work so long is rightly announced.
LATTICE = """import boxcover, warnings
warnings.filterwarnings("ignore", "covering at .* will take roughly")
graph = boxcover.generate('lattice', side=60)"""


@pytest.mark.parametrize("name", ENDLESS)
def test_ctrl_c_stops_the_work(python, name):
    program = f"""{LATTICE}
import os, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
large = lambda: boxcover.generate('lattice', side=700)
started = threading.Event()
def tell(task, share):
    if task != "reading":
        started.set()
def interrupt():
    started.wait()
    os.kill(os.getpid(), signal.SIGINT)
threading.Thread(target=interrupt, daemon=True).start()
try:
    {ENDLESS[name]}
except KeyboardInterrupt:
    for thread in threading.enumerate():
        if thread.name == "boxcover":
            thread.join()
    print(boxcover.info(graph).nodes)
"""
    assert python(program) == "3600\n"


def test_the_interpreter_can_end_during_a_call(python):
    program = f"""{LATTICE}
import threading
started = threading.Event()
def tell(task, share):
    started.set()
threading.Thread(target=lambda: {ENDLESS["count"]}, daemon=True).start()
started.wait()
print("done")
"""
    assert python(program) == "done\n"


def test_progress_is_told_on_the_callers_thread_and_can_stop_the_call(flower):
    told = []

    def tell(task, share):
        told.append((threading.current_thread(), task, share))
        if len(told) == 3:
            raise StopIteration

    announced = pytest.warns(boxcover.BoxcoverWarning, match="will take roughly")
    with announced, pytest.raises(StopIteration):
        boxcover.count(flower, runs=10**6, progress=tell)
    assert told[-1][:2] == (threading.current_thread(), "covering") and 0 < told[-1][2] < 1


def test_nothing_is_printed_unasked(flower, capfd, caplog):
    with caplog.at_level(logging.INFO, logger="boxcover"):
        boxcover.cover(flower, 3)
    assert capfd.readouterr() == ("", "") and "684 nodes" in caplog.text
    boxcover.cover(flower, 3, progress=True)
    assert "684 nodes" in capfd.readouterr().err
    boxcover.cover(flower, 3, progress=True, quiet=True)
    assert capfd.readouterr() == ("", "")


def test_signal_handlers_are_left_alone(flower):
    before = [signal.getsignal(number) for number in (signal.SIGINT, signal.SIGPIPE)]
    boxcover.cover(flower, 3, method="optimal", out="cover.csv")
    assert [signal.getsignal(number) for number in (signal.SIGINT, signal.SIGPIPE)] == before


def means(network, seed):
    return boxcover.count(network, runs=50, seed=seed)["mean"]


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_threads_and_forked_processes_give_the_same(flower):
    expected = [means(flower, seed) for seed in range(6)]
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(means, [flower] * 6, range(6))) == expected
    with multiprocessing.get_context("fork").Pool(2) as pool:
        calls = pool.starmap_async(means, [(flower, seed) for seed in range(6)])
        assert calls.get(timeout=120) == expected


def test_no_other_package_is_imported_until_it_is_used(python):
    program = """import sys, boxcover
graph = boxcover.generate("flower", generations=4)
boxcover.dimension(graph.edges)._repr_html_()
print(sorted({"numpy", "scipy", "pandas", "networkx", "igraph", "matplotlib"} & set(sys.modules)))
"""
    assert python(program) == "[]\n"
