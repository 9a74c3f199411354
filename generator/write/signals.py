"""Keeps a run that is told to stop, as by `kill` or a build's time-out, from leaving half its work."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager

_NAMES = ("SIGINT", "SIGTERM", "SIGHUP")  # Windows lacks the last


@contextmanager
def _noting(on_signal: Callable[[], None]) -> Iterator[None]:
    """A signal to stop calls `on_signal`, and has its usual effect when the block has ended."""
    received: list[int] = []

    def note(number: int, _frame: object) -> None:
        received.append(number)
        if len(received) == 1:  # a second one must not break off the cleaning up
            on_signal()

    stops = [getattr(signal, name) for name in _NAMES if hasattr(signal, name)]
    # A signal that is ignored, as under nohup, or that the calling program handles, stays so.
    usual = [each for each in stops if signal.getsignal(each) in (signal.SIG_DFL, signal.default_int_handler)]
    in_main_thread = threading.current_thread() is threading.main_thread()
    previous = {each: signal.signal(each, note) for each in usual if in_main_thread}
    try:
        yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)
        if received:
            signal.raise_signal(received[0])


def finishing_first() -> AbstractContextManager[None]:
    """For a short job: it is finished before the run stops."""
    return _noting(lambda: None)


def unwinding_first() -> AbstractContextManager[None]:
    """For a long job: it is given up, and its `finally` clauses run before the run stops."""
    return _noting(lambda: sys.exit(1))
