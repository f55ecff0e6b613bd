"""Worker processes that never outlive the command, and never speak on its terminal.

Each is in a session of its own, so Ctrl-C reaches the command alone. A worker ends when its pipe closes, as it does
even if the command is killed outright.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from queue import SimpleQueue
from typing import Any, TypeVar

from .._errors import KolagError

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")

_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
_TASKS_AHEAD_PER_WORKER = 4


class _Worker:
    def __init__(self, work: bytes) -> None:
        self._unsent = work
        self._process = subprocess.Popen(
            [sys.executable, "-c", _START, *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    def run(self, task: object) -> Any:
        process = self._process
        assert process.stdin
        assert process.stdout
        try:
            process.stdin.write(self._unsent + pickle.dumps(task))
            process.stdin.flush()
            self._unsent = b""
            result, error, cautions = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            status = process.wait()
            how = f"was killed by signal {-status}" if status < 0 else f"stopped with status {status}"
            raise KolagError(f"a worker {how}, so the output is incomplete; if memory ran out, lower --jobs") from None
        for caution in cautions:
            warnings.warn(caution, stacklevel=1)
        if error:
            raise error
        return result

    def kill(self) -> None:
        self._process.kill()

    def close(self) -> None:
        # Leaving the block closes the pipes, and waits for the process.
        with suppress(OSError), self._process:
            pass


def serve() -> None:
    """Be a worker: read a function, then answer each task with its result."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    with suppress(EOFError, pickle.UnpicklingError, BrokenPipeError):
        work = pickle.load(sys.stdin.buffer)
        while True:
            task, result, error = pickle.load(sys.stdin.buffer), None, None
            with warnings.catch_warnings(record=True) as cautions:
                try:
                    result = work(task)
                except (KolagError, ValueError, OSError) as raised:
                    error = raised
                except MemoryError:
                    error = KolagError("a worker ran out of memory; lower --jobs")
            pickle.dump((result, error, [caution.message for caution in cautions]), replies)
            replies.flush()
    os._exit(0)


@contextmanager
def _killed_on_sigterm(workers: list[_Worker]) -> Iterator[None]:
    def terminate(number: int, _: object) -> None:
        for worker in workers:
            worker.kill()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    if threading.current_thread() is not threading.main_thread() or signal.getsignal(signal.SIGTERM) != signal.SIG_DFL:
        yield
        return
    signal.signal(signal.SIGTERM, terminate)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _in_order(submit: Callable[[_Task], Future[_Result]], tasks: Iterable[_Task], ahead: int) -> Iterator[_Result]:
    pending: deque[Future[_Result]] = deque()
    remaining = iter(tasks)
    while True:
        try:
            pending.append(submit(next(remaining)))
        except StopIteration:
            break
        except (OSError, ValueError):
            # What was read before a bad file or byte is still written, as it is with one job.
            yield from (future.result() for future in pending)
            raise
        while pending and (len(pending) > ahead or pending[0].done()):
            yield pending.popleft().result()
    yield from (future.result() for future in pending)


@contextmanager
def mapped(work: Callable[[_Task], _Result], tasks: Iterable[_Task], jobs: int) -> Iterator[Iterator[_Result]]:
    """The result of each task, in order, from `jobs` processes. Only a few tasks are held at a time."""
    workers: list[_Worker] = []
    idle: SimpleQueue[_Worker] = SimpleQueue()
    threads = ThreadPoolExecutor(jobs)

    def run(task: _Task) -> _Result:
        worker = idle.get()
        try:
            result: _Result = worker.run(task)
        finally:
            idle.put(worker)
        return result

    with _killed_on_sigterm(workers):
        try:
            pickled = pickle.dumps(work)
            for _ in range(jobs):
                workers.append(_Worker(pickled))
                idle.put(workers[-1])
            yield _in_order(lambda task: threads.submit(run, task), tasks, _TASKS_AHEAD_PER_WORKER * jobs)
        finally:
            for worker in workers:
                worker.kill()
            threads.shutdown(cancel_futures=True)
            for worker in workers:
                worker.close()
