"""A run that is told to stop leaves no draft."""

import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support import THREADSPEC, run, tree
from threadspec.write.folder import write_folder

STOPS = pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGHUP, signal.SIGINT], ids=str)


def start_batch(folder, stop, disposition):
    """A run that has begun its output and waits for more rows."""
    batch = subprocess.Popen(
        [*THREADSPEC, "batch", "-", "-o", folder / "limits.csv"],
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(stop, disposition),
    )
    batch.stdin.write(b"Thread,Remark\n")
    while not list(folder.glob(".*.draft")):
        batch.stdin.write(b"M10,%s\n" % (b"remark " * 20) * 500)
        batch.stdin.flush()
        time.sleep(0.01)
    return batch


@STOPS
def test_batch_keeps_the_old_output(tmp_path, stop):
    (tmp_path / "limits.csv").write_bytes(b"old")
    with start_batch(tmp_path, stop, signal.SIG_DFL) as batch:
        batch.send_signal(stop)
        assert batch.wait(timeout=60) == (1 if stop == signal.SIGINT else -stop)
        assert b"Traceback" not in batch.stderr.read()
    assert tree(tmp_path) == {"limits.csv": b"old"}


def test_batch_goes_on_under_nohup(tmp_path):
    with start_batch(tmp_path, signal.SIGHUP, signal.SIG_IGN) as batch:
        batch.send_signal(signal.SIGHUP)
        batch.communicate(timeout=60)
    assert (batch.returncode, list(tree(tmp_path))) == (0, ["limits.csv"])


@STOPS
def test_a_folder_that_is_being_written_is_finished(tmp_path, stop):
    files = {"a/one": b"1", "a/two": b"2"}
    program = f"""if True:
        import os, pathlib, signal
        from threadspec.write.folder import write_folder
        signal.signal({stop:d}, signal.SIG_DFL)
        replace = os.replace
        os.replace = lambda *paths: (os.kill(os.getpid(), {stop:d}), replace(*paths))
        write_folder(pathlib.Path({str(tmp_path)!r}), {files!r})"""
    run(sys.executable, "-c", program, status=-stop)
    written = tree(tmp_path)
    del written[".threadspec-files"]
    assert written == files


def test_a_thread_can_write_though_it_gets_no_signals(tmp_path):
    with ThreadPoolExecutor() as pool:
        pool.submit(write_folder, tmp_path, {"a/one": b"1"}).result()
    assert (tmp_path / "a" / "one").read_bytes() == b"1"
