"""A child of a fork can use boxcover, whatever its parent was doing with it."""

import pytest

PRELUDE = """
import os, signal, threading, time, warnings, boxcover
warnings.filterwarnings("ignore", ".*fork", DeprecationWarning)
graph = boxcover.generate("flower", generations=4)

def means():
    return boxcover.count(graph, box_size=3, runs=50, threads=6)["mean"]

expected = means()

def child_lives(work=means):
    child = os.fork()
    if child == 0:
        signal.alarm(30)
        try:
            os._exit(work() != expected)
        finally:
            os._exit(2)
    return os.waitpid(child, 0)[1] == 0

def keep_calling(work, threads):
    def loop():
        while True:
            work()
    for _ in range(threads):
        threading.Thread(target=loop, daemon=True).start()
"""


def test_forks_right_after_a_call(python):
    program = "print(sum(means() == expected and child_lives() for _ in range(1500)))"
    assert python(PRELUDE + program) == "1500\n"


def test_forks_during_calls(python):
    program = "keep_calling(means, 2); print(sum(child_lives() for _ in range(200)))"
    assert python(PRELUDE + program) == "200\n"


def test_the_interpreter_ends_quietly_during_calls(python):
    for _ in range(10):
        python(PRELUDE + "keep_calling(means, 3); time.sleep(0.05)")


def test_forks_while_a_plot_is_drawn(python):
    program = """
def drawn():
    boxcover.dimension(graph, plot=f"{os.getpid()}.svg")
    return expected

drawn()
keep_calling(drawn, 1)
print(sum(child_lives(drawn) for _ in range(4)))
"""
    assert python(PRELUDE + program) == "4\n"


def test_a_fork_from_a_calls_own_progress(python):
    program = """
lived = []
grid = boxcover.generate("grid", side=60)
fork = lambda task, share: lived.append(child_lives())
boxcover.cover(grid, 5, method="optimal", time_limit=1, progress=fork)
print(set(lived))
"""
    assert python(PRELUDE + program) == "{True}\n"


@pytest.mark.parametrize("raised", ["KeyboardInterrupt", "TimeoutError"])
def test_a_signal_stops_the_call_that_a_fork_waits_for(python, raised):
    program = f"""
import sys
sys.unraisablehook = lambda unraisable: print(unraisable.exc_type.__name__, flush=True)
started = threading.Event()

def search():
    grid = boxcover.generate("grid", side=60)
    try:
        boxcover.cover(grid, 5, method="optimal", time_limit=600, progress=lambda *_: started.set())
    except KeyboardInterrupt:
        pass

def interrupt(*_):
    raise {raised}

threading.Thread(target=search).start()
started.wait()
signal.signal(signal.SIGALRM, interrupt)
signal.setitimer(signal.ITIMER_REAL, 0.5)
print(child_lives())
"""
    assert python(PRELUDE + program) == f"{raised}\nTrue\n"
