"""The findings of a run in each output format."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Protocol
from urllib.parse import quote

from .._results import Finding
from .findings import Located, change_text, finding_text
from .formats import RECORD_FORMATS, dumps, printable
from .records import Records

_COLUMNS = ("file", "line", "column", "start", "end", "text", "kind", "rule", "reason", "suggestions")
_SARIF_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"
#: GitHub takes 1,000 characters of a rule's description, in which each brace is doubled.
_MOST_EXAMPLES, _LONGEST_EXAMPLE = 5, 450


class Report(Protocol):
    """Each method gives the next piece of the output."""

    def finding(self, found: Located) -> str: ...

    def failure(self, path: str, message: str) -> str:
        """Standard error has the message in any case."""
        return ""

    def end(self) -> str:
        return ""


class _Text(Report):
    def finding(self, found: Located) -> str:
        return finding_text(found)


class _Records(Report):
    def __init__(self, format: str, fixes: bool) -> None:
        self._columns = (*_COLUMNS, *["fixed"] * fixes, "sure")
        self._records = Records(format, self._columns)

    def finding(self, found: Located) -> str:
        one = found.finding
        values = (
            found.name,
            *found.begins,
            one.start,
            one.end,
            one.text,
            one.kind,
            one.rule,
            one.reason,
            one.suggestions,
        )
        record = dict(zip(_COLUMNS, values, strict=True), fixed=found.fixed, sure=one.sure)
        return self._records.text([{name: record[name] for name in self._columns}], found.fields)

    def end(self) -> str:
        return self._records.end()


def _message(found: Located) -> str:
    place = "" if found.has_line else f"{found.name}:{found.begins[0]}:{found.begins[1]}: "
    return f"{place}{change_text(found.finding)}: {found.finding.reason}"


def _level(found: Located) -> str:
    return "error" if found.finding.sure else "warning"


def _from_workspace(path: str) -> str:
    """GitHub names a file from the root of the repository."""
    root = os.path.join(os.environ.get("GITHUB_WORKSPACE") or os.getcwd(), "")
    return Path(os.path.abspath(path).removeprefix(root)).as_posix()


class _GitHub(Report):
    """The workflow commands of GitHub Actions, which become annotations."""

    def finding(self, found: Located) -> str:
        properties: dict[str, object] = {"file": _from_workspace(found.path)}
        if found.has_line:
            properties["line"] = found.begins[0]
        if found.ends:
            properties["endLine"] = found.ends[0]
        if found.ends and found.ends[0] == found.begins[0]:
            properties |= {"col": found.begins[1], "endColumn": found.ends[1]}
        properties["title"] = f"kolag ({found.finding.rule})"
        return _command("notice" if found.fixed else _level(found), properties.items(), _message(found))

    def failure(self, path: str, message: str) -> str:
        return _command("error", [("file", _from_workspace(path)), ("title", "kolag")], message)


def _command(name: str, properties: Iterable[tuple[str, object]], message: str) -> str:
    def escaped(text: object, special: str) -> str:
        return re.sub(f"[%\r\n{special}]", lambda found: f"%{ord(found[0]):02X}", str(text))

    listed = ",".join(f"{key}={escaped(value, ':,')}" for key, value in properties)
    return printable(f"::{name} {listed}::{escaped(message, '')}") + "\n"


def _artifact(path: str) -> dict[str, object]:
    name = _from_workspace(path)
    return {"artifactLocation": {"uri": Path(name).as_uri() if os.path.isabs(name) else quote(os.fsencode(name))}}


def _sarif_text(text: str) -> dict[str, str]:
    """A single brace would open a placeholder."""
    return {"text": re.sub("[{}]", r"\g<0>\g<0>", text)}


def _sarif_rule(findings: Sequence[Finding]) -> dict[str, object]:
    """A rule may give each word a reason of its own, so it is described by examples."""
    rule, kind = findings[0].rule, findings[0].kind
    examples = [f"{change_text(one)}: {one.reason}"[:_LONGEST_EXAMPLE] for one in findings[:_MOST_EXAMPLES]]
    advice = (
        f'To keep a word as it is, add it to "words" in kolag.toml. To turn this rule off, add "{rule}" to "ignore" '
        f'there, or write "kolag: ignore {rule}" in a comment on the line.'
    )
    return {
        "id": rule,
        "shortDescription": _sarif_text(f"{kind}: {rule}"),
        "fullDescription": _sarif_text(f"A rule of Korean proofreading ({kind}). For example, {examples[0]}."),
        "help": _sarif_text("\n\n".join([*examples, advice])),
        "properties": {"tags": [kind]},
    }


class _Sarif(Report):
    """SARIF 2.1.0. It is one object, so it is written at the end."""

    def __init__(self, version: str) -> None:
        self._version = version
        self._results: list[object] = []
        self._failures: list[object] = []
        #: For each rule, its first finding with each reason.
        self._examples: defaultdict[str, dict[str, Finding]] = defaultdict(dict)

    def finding(self, found: Located) -> str:
        finding, location = found.finding, _artifact(found.path)
        if found.has_line:
            region = {"startLine": found.begins[0]}
            if found.ends:
                region |= {"startColumn": found.begins[1], "endLine": found.ends[0], "endColumn": found.ends[1]}
            location["region"] = region
        self._examples[finding.rule].setdefault(finding.reason, finding)
        result = {
            "ruleId": finding.rule,
            "level": "note" if found.fixed else _level(found),
            "message": _sarif_text(_message(found)),
            "locations": [{"physicalLocation": location}],
            "properties": {"sure": finding.sure, "suggestions": finding.suggestions},
        }
        self._results.append(result)
        return ""

    def failure(self, path: str, message: str) -> str:
        locations = [{"physicalLocation": _artifact(path)}]
        self._failures.append({"level": "error", "message": _sarif_text(message), "locations": locations})
        return ""

    def end(self) -> str:
        rules = [_sarif_rule(list(found.values())) for _, found in sorted(self._examples.items())]
        run = {
            "tool": {"driver": {"name": "kolag", "version": self._version, "rules": rules}},
            "invocations": [{"executionSuccessful": not self._failures, "toolExecutionNotifications": self._failures}],
            "columnKind": "unicodeCodePoints",
            "results": self._results,
        }
        return dumps({"$schema": _SARIF_SCHEMA, "version": "2.1.0", "runs": [run]}) + "\n"


def report_in(format: str, fixes: bool, version: str) -> Report:
    if format in RECORD_FORMATS:
        return _Records(format, fixes)
    return _Sarif(version) if format == "sarif" else _GitHub() if format == "github" else _Text()
