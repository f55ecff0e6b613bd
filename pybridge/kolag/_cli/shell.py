"""kolag shell: Malaga's commands, on a grammar that can be edited and reloaded."""

import cmd
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from .._analyzer import Analyzer
from .._display.formats import printable
from .._display.tables import readings_text, steps_text, verdict_text
from .._errors import KolagError
from .commands import feature_options, show


@contextmanager
def _history() -> Iterator[None]:
    try:
        import readline
    except ImportError:
        yield
        return
    path = Path(os.environ.get("XDG_STATE_HOME") or Path.home() / ".local" / "state") / "kolag" / "history"
    readline.set_completer_delims(" ")
    readline.set_history_length(1000)
    with suppress(OSError):
        readline.read_history_file(path)
    try:
        yield
    finally:
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            readline.write_history_file(path)


class Shell(cmd.Cmd):
    def __init__(self, analyzer: Analyzer, reopen: Callable[[], Analyzer], name: str) -> None:
        super().__init__()
        self._analyzer, self._reopen, self._name = analyzer, reopen, name
        self._roman = False
        self._last = ""
        self.prompt = "kolag> " if sys.stdin.isatty() else ""

    def run(self) -> None:
        if not sys.stdin.isatty():
            self.cmdloop()
            return
        show(f"Grammar {self._name}. Type help for the commands; Tab completes.")
        with _history():
            while True:
                try:
                    self.cmdloop()
                    return
                except KeyboardInterrupt:
                    print()

    def onecmd(self, line: str) -> bool:
        try:
            return super().onecmd(line)
        except BrokenPipeError:
            raise
        except (KolagError, ValueError, OSError) as error:
            print(printable(f"kolag: {error}"), file=sys.stderr)
            return False

    def emptyline(self) -> bool:
        return False

    def default(self, line: str) -> None:
        if line.isascii():
            raise ValueError(f"unknown command {line.split()[0]!r}; type help")
        self.do_ma(line)

    def completedefault(self, *typed: Any) -> list[str]:
        """Complete a feature as name=value, or the last word analysed."""
        pairs = (
            f"{name}={value}" for name, values in self._analyzer._session.types.feature_values() for value in values
        )
        return [word for word in (self._last, *pairs) if word and word.startswith(typed[0])]

    def _hangul(self, text: str) -> str:
        return self._analyzer._hangul(text, self._roman and text.isascii())

    def _word(self, text: str) -> str:
        """The word given, or else the last one."""
        if text:
            self._last = self._hangul(text)
        if not self._last:
            raise ValueError("give a word")
        return self._last

    def _shown(self, word: str) -> str:
        return f"{word} {{{self._analyzer.romanize(word)}}}" if self._roman else word

    def do_ma(self, text: str) -> None:
        """ma WORD: show every reading of the word."""
        word = self._word(text)
        readings = self._analyzer.analyze(word)
        show(f"complete analyses for {self._shown(word)}:\n{readings_text(readings) or 'none'}")

    def do_longest(self, text: str) -> None:
        """longest [WORD]: show the longest well-formed start, with the features that it has reached."""
        word = self._word(text)
        show(f"longest analyses for {self._shown(word)}:")
        if start := self._analyzer.check(word).longest:
            show(self._shown(start))
            show(readings_text(self._analyzer.analyze(start)[:1], derivations=True))
        else:
            show("none")

    def do_tree(self, text: str) -> None:
        """tree [WORD]: show the derivation tree, with each dead end and what stopped it."""
        show(self._analyzer.tree(self._word(text)))

    def do_check(self, text: str) -> None:
        """check [WORD]: say why the word is ill-formed, and suggest a form."""
        show(verdict_text(self._analyzer.check(self._word(text))))

    def do_roman(self, text: str) -> None:
        """roman [on|off]: read and show words in Lee's modified Yale. Hangul is always understood."""
        if text not in ("", "on", "off"):
            raise ValueError("roman takes on or off")
        self._roman = text == "on" if text else not self._roman
        show(f"roman is {'on' if self._roman else 'off'}")

    def do_allomorphs(self, text: str) -> None:
        """allomorphs ENTRY: show what the allomorph rules make of a stem or an affix."""
        show(steps_text(self._analyzer.allomorphs(self._word(text))) or "no such entry")

    def do_generate(self, text: str) -> None:
        """generate LEMMA [NAME=VALUE ...]: spell the lemma with these features."""
        lemma, *pairs = text.split() or [""]
        forms = self._analyzer.generate(self._hangul(lemma), **feature_options(pairs))  # type: ignore[arg-type]
        show("\n".join(map(self._shown, forms)))

    def do_paradigm(self, text: str) -> None:
        """paradigm LEMMA: show the table. paradigm LEMMA ... + AFFIX ... [depth=N]: list all that these make."""
        words = text.split()
        options = feature_options(word for word in words if "=" in word)
        lemmas, plus, affixes = " ".join(word for word in words if "=" not in word).partition("+")
        stems, suffixes = ([self._hangul(word) for word in part.split()] for part in (lemmas, affixes))
        if not stems:
            raise ValueError("give a lemma")
        if plus:
            depth = int(options["depth"]) if "depth" in options else None
            show("\n".join(map(self._shown, self._analyzer.sample(stems, suffixes, depth=depth))) or "none")
            return
        for stem in stems:
            show(self._analyzer.paradigm(stem, full=False, **options))

    def do_audit(self, _: str) -> None:
        """audit: prove that the grammar has no loop, or show its loops."""
        show(self._analyzer.audit())

    def do_reload(self, _: str) -> None:
        """reload: read the grammar and the word lists again. If they have an error, the old ones stay."""
        self._analyzer = self._reopen()
        show(f"reloaded {self._name}")

    def do_quit(self, _: str) -> bool:
        """quit: leave the shell. So does Ctrl-D."""
        return True

    def precmd(self, line: str) -> str:
        return "quit" if line in ("EOF", "exit") else line
