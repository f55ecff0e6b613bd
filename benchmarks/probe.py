"""One measurement in a process of its own: python -m benchmarks.probe SYSTEM [TEXT]. speed.py runs it."""

import sys
import time

from .systems import SYSTEMS


def _forms_per_second() -> float:
    import kolag

    paradigm = kolag.paradigm("먹다")
    start = time.perf_counter()
    count = sum(1 for form in paradigm.forms() if form.surface)
    return count / (time.perf_counter() - start)


def main(name: str, text: str = "") -> None:
    if name == "forms":
        print(_forms_per_second())
        return
    system = SYSTEMS[name]()
    system.best("비가 왔다.")
    print("ready", flush=True)
    if text:
        with open(text, encoding="utf-8") as lines:
            start = time.perf_counter()
            for line in lines:
                system.best(line.rstrip())
        print(time.perf_counter() - start)


if __name__ == "__main__":
    main(*sys.argv[1:])
