"""One measurement in a process of its own: python -m benchmarks.probe TASK [SYSTEM] [TEXT]. speed.py runs it.

It prints a line when the first answer is there, and then the seconds that the text took.
"""

import sys
import time
from collections.abc import Callable

from .systems import SYSTEMS

#: A thread tags this many lines in one call.
LINES_PER_CALL = 200


def _work(task: str, system: str) -> Callable[[list[str]], object]:
    if task == "tag":
        best = SYSTEMS[system]().best
        return lambda lines: all(best(line) is not None for line in lines)
    import kolag

    if task in ("analyze", "check"):
        call = getattr(kolag, task)
        return lambda lines: [call(word) for line in lines for word in line.split()]
    if task == "proofread":
        return lambda lines: kolag.proofread("\n".join(["되요", *lines]))
    return lambda lines: _in_threads(lines, int(task.removeprefix("threads")))


def _in_threads(lines: list[str], count: int) -> None:
    from concurrent.futures import ThreadPoolExecutor

    import kolag

    texts = ["\n".join(lines[at : at + LINES_PER_CALL]) for at in range(0, len(lines), LINES_PER_CALL)]
    with ThreadPoolExecutor(count) as pool:
        sum(pool.map(lambda text: len(kolag.tag(text)), texts))


def main(task: str, system: str, text: str) -> None:
    work = _work(task, system)
    # A query starts the Prolog engine only when it meets a word that needs it.
    work(["비가 왔다." if task == "tag" else "비가 왔다. 부모님님"])
    print("ready", flush=True)
    with open(text, encoding="utf-8") as file:
        lines = file.read().splitlines()
    start = time.perf_counter()
    work(lines)
    print(time.perf_counter() - start)


if __name__ == "__main__":
    main(*sys.argv[1:])
