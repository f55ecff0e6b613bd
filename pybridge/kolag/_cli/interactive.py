"""proofread --interactive: going through the findings one by one."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from .._display.findings import Located, change_text, finding_text
from .._display.formats import printable
from .._documents.passages import ReadOptions
from .._documents.rewriting import corrected_bytes
from .._errors import KolagError
from .._files.replacing import replace_file
from .._project.checking import Project
from .._project.dictionary import add_word
from .._project.listing import repository_of
from .._project.settings import OWN_FILE, shown_path
from .._results import Finding
from .examining import Question, Questions, error_text
from .keyboard import keys
from .messages import counted, say
from .signals import STOPPING, signals_held

#: The answers that are not the number of a suggestion.
_SKIPPED, _ACCEPTED = -1, -2
_DIGITS = "123456789"


class _Step(NamedTuple):
    #: The questions that one key answered, from the one that was shown.
    numbers: Sequence[int]
    #: Takes back what it did to the settings.
    revert: Callable[[], None] | None = None


class _Key(NamedTuple):
    keys: str
    label: str
    #: Gives what is to be said of it.
    act: Callable[[], str]


def _settings_folder(path: str) -> Path:
    folder = Path(os.path.abspath(path)).parent
    return repository_of(folder) or (Path.cwd() if folder.is_relative_to(Path.cwd()) else folder)


def _follows(question: Question, shown: Finding) -> bool:
    """To accept a sure finding says nothing of one that is in doubt, such as a mistake that is quoted."""
    finding = question.located.finding
    return question.can_apply and finding.rule == shown.rule and (finding.sure or not shown.sure)


class Dialogue:
    """A file is written when its questions are left behind, and again if an undo goes back to it."""

    def __init__(self, project: Project, options: ReadOptions, files: Sequence[Questions]) -> None:
        self._project, self._options = project, options
        self._files = {file.path: file for file in files}
        self._questions = [question for file in files for question in file.questions]
        #: The answers in each file, by the numbers of their questions.
        self._answers: defaultdict[str, dict[int, int]] = defaultdict(dict)
        self._steps: list[_Step] = []
        self._at = 0
        #: The bytes that each file has now, and the answers that made them.
        self._written: dict[str, tuple[bytes, dict[int, int]]] = {file.path: (file.data, {}) for file in files}
        self._unsaved: set[str] = set()
        #: The files that could not be written.
        self.failed: set[str] = set()

    def run(self) -> list[Located]:
        """Gives the findings, less those of the words that are now accepted."""
        with signals_held(STOPPING) as signals:
            try:
                if self._questions:
                    with keys(signals) as pressed:
                        self._ask(pressed)
            finally:
                self._save()
                if signals:
                    changed = [path for path, (_, applied) in self._written.items() if applied]
                    say(f"stopped after changing {', '.join(changed) or 'no file'}")
        return [
            question.located._replace(fixed=number in self._written[question.path][1])
            for number, question in enumerate(self._questions)
            if self._answers[question.path].get(number) != _ACCEPTED
        ]

    def _ask(self, pressed: Iterator[str]) -> None:
        while self._at < len(self._questions):
            question = self._questions[self._at]
            self._save(but=question.path)
            offered = list(self._keys(question))
            prompt = "  ".join([*(f"[{one.keys[0]}] {one.label}" for one in offered), "[q] quit"])
            place = f"({self._at + 1:,}/{len(self._questions):,})"
            print(f"{place} {finding_text(question.located)}{printable(prompt)}", flush=True)
            acts = {key: one.act for one in offered for key in one.keys}
            if (key := next((key for key in pressed if key in acts or key == "q"), "q")) == "q":
                return
            print(printable(acts[key]()), end="\n\n", flush=True)
            while self._at < len(self._questions) and not self._is_open(self._at):
                self._at += 1

    def _keys(self, question: Question) -> Iterator[_Key]:
        finding = question.located.finding
        for answer, (digit, suggestion) in enumerate(zip(_DIGITS, finding.suggestions, strict=False)):
            if question.edits[answer]:
                yield _Key(digit if answer else "y1", suggestion, partial(self._apply, [self._at], answer))
        yield _Key("n ", "skip", self._skip)
        if question.can_apply:
            alike = [one for one in self._open() if _follows(self._questions[one], finding)]
            label = f"apply all {len(alike):,}{' sure' * finding.sure} of this rule"
            yield _Key("a", label, partial(self._apply, alike, 0))
        if word := self._project.checker(question.path).listed_form(question.problem):
            yield _Key("w", f"add {word}", partial(self._accept, question.path, word))
        if self._steps:
            yield _Key("u", "undo", self._undo)

    def _is_open(self, number: int) -> bool:
        path = self._questions[number].path
        return number not in self._answers[path] and path not in self.failed

    def _open(self) -> Iterator[int]:
        return filter(self._is_open, range(self._at, len(self._questions)))

    def _answer(self, step: _Step, answer: int) -> None:
        self._steps.append(step)
        for number in step.numbers:
            self._answers[path := self._questions[number].path][number] = answer
            self._unsaved.add(path)

    def _apply(self, numbers: Sequence[int], answer: int) -> str:
        self._answer(_Step(numbers), answer)
        return (
            f"applied {counted(len(numbers), 'change')}"
            if numbers[1:]
            else f"applied {self._change(numbers[0], answer)}"
        )

    def _change(self, number: int, answer: int) -> str:
        finding = self._questions[number].located.finding
        return change_text(replace(finding, suggestions=(finding.suggestions[answer],)))

    def _skip(self) -> str:
        self._answer(_Step([self._at]), _SKIPPED)
        return "skipped"

    def _accept(self, path: str, word: str) -> str:
        project, folder = self._project, _settings_folder(path)
        try:
            project.forget_settings()
            settings = project.settings.of_file(path)
            file, old = settings.path or folder / OWN_FILE, settings.path and settings.path.read_bytes()
            add_word(word, settings, folder)
            new = file.read_bytes()
            project.forget_settings()
        except (OSError, KolagError) as error:
            return f"cannot add the word: {error_text(error)}"

        def revert() -> None:
            replace_file(str(file), new, old or b"")
            if old is None:
                file.unlink()
            project.forget_settings()

        questions = ((number, self._questions[number]) for number in self._open())
        accepted = [number for number, one in questions if project.checker(one.path).accepts(one.problem)]
        self._answer(_Step(accepted, revert), _ACCEPTED)
        return f"added {word} to {shown_path(file)}"

    def _undo(self) -> str:
        numbers, revert = self._steps.pop()
        for number in numbers:
            del self._answers[path := self._questions[number].path][number]
            self._unsaved.add(path)
        self._at = min(numbers, default=self._at)
        try:
            if revert:
                revert()
        except (OSError, KolagError) as error:
            return f"cannot take the word out again: {error_text(error)}"
        return "undone"

    def _save(self, but: str | None = None) -> None:
        for path in sorted(self._unsaved - {but} - self.failed):
            self._unsaved.remove(path)
            old, written = self._written[path]
            chosen = {number: answer for number, answer in self._answers[path].items() if answer >= 0}
            if chosen == written:
                continue
            edits = [edit for number, answer in chosen.items() for edit in self._questions[number].edits[answer]]
            try:
                replace_file(path, old, new := corrected_bytes(path, self._files[path].data, edits, self._options))
                self._written[path] = new, chosen
            except (OSError, KolagError, ValueError) as error:
                lost = ", ".join(self._change(*one) for one in sorted(chosen.items() - written.items()))
                self.failed.add(path)
                say(error_text(error) + (lost and f"; not applied: {lost}"))
