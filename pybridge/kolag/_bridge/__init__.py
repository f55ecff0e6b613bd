"""Calling SWI-Prolog. The engine module loads when the first query needs it."""

import os
import threading

BACKENDS = ("auto", "janus", "pyswip")
#: Held for each call into Prolog, and while the process forks.
LOCK = threading.RLock()
#: Set once this process has a Prolog engine.
STARTED = threading.Event()

if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=LOCK.acquire, after_in_parent=LOCK.release, after_in_child=LOCK.release)


def chosen_backend(name: str) -> str:
    if name == "auto":
        name = os.environ.get("KOLAG_BACKEND") or "auto"
    if name not in BACKENDS:
        raise ValueError(f"unknown backend {name!r}; choose 'auto', 'janus' or 'pyswip'")
    return name
