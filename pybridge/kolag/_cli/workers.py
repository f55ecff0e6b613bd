"""A pool of processes that never outlive the command, and never speak on its terminal."""

import multiprocessing
import os
import signal
import sys
import threading
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager
from typing import Any, TypeVar

from .._errors import KolagError
from .signals import signals_held

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")
#: A result, and the warnings that came with it.
_Reply = tuple[_Result, list[Warning | str]]

_TASKS_AHEAD_PER_WORKER = 4
_SECONDS_BETWEEN_LOOKS = 1
#: In a worker, what it does with each task.
_work: Callable[[Any], Any]


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_command, daemon=True).start()


def _end_with_command() -> None:
    command = multiprocessing.parent_process()
    assert command
    command.join()
    os._exit(0)


def _reply(task: object) -> _Reply[Any]:
    with warnings.catch_warnings(record=True) as cautions:
        return _work(task), [caution.message for caution in cautions]


class _Pool(ProcessPoolExecutor):
    """The standard pool waits for ever on a worker that dies within a message, and cannot be stopped at once."""

    def ask(self, task: object) -> Future[_Reply[Any]]:
        # A worker that this starts must not take Ctrl-C before it has begun to ignore it.
        with signals_held(["SIGINT"]):
            return self.submit(_reply, task)

    def answer(self, future: Future[_Reply[_Result]]) -> _Result:
        while not wait([future], _SECONDS_BETWEEN_LOOKS).done:
            if not all(worker.is_alive() for worker in list(self._processes.values())):
                raise BrokenExecutor
        result, cautions = future.result()
        for caution in cautions:
            warnings.warn(caution, stacklevel=1)
        return result

    def kill(self) -> None:
        for worker in list(self._processes.values()):
            worker.kill()
        self._result_queue._writer.close()  # type: ignore[attr-defined]
        if sys.version_info < (3, 11, 5):
            self._call_queue._reader.close()  # type: ignore[attr-defined]
        self.shutdown()


def _in_order(pool: _Pool, tasks: Iterable[object], ahead: int) -> Iterator[Any]:
    pending: deque[Future[_Reply[Any]]] = deque()
    remaining = iter(tasks)
    while True:
        try:
            pending.append(pool.ask(next(remaining)))
        except StopIteration:
            break
        except (OSError, ValueError):
            # What was read before a bad file or byte is still written, as it is with one job.
            yield from map(pool.answer, pending)
            raise
        while pending and (len(pending) > ahead or pending[0].done()):
            yield pool.answer(pending.popleft())
    yield from map(pool.answer, pending)


@contextmanager
def mapped(work: Callable[[_Task], _Result], tasks: Iterable[_Task], jobs: int) -> Iterator[Iterator[_Result]]:
    """The result of each task, in order, from `jobs` processes. Only a few tasks are held at a time."""
    # Any other way to start them needs one more process, which complains if the command is killed.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else None)
    pool = _Pool(jobs, context, _start, (work,))
    try:
        yield _in_order(pool, tasks, _TASKS_AHEAD_PER_WORKER * jobs)
    except (BrokenExecutor, MemoryError):
        raise KolagError("a worker was killed, so the output is incomplete; if memory ran out, lower --jobs") from None
    finally:
        pool.kill()
