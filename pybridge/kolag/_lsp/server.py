"""Diagnostics as one types, and the actions that go with them."""

import asyncio
import os
import re
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import BinaryIO
from urllib.parse import unquote, urlsplit

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from .._display.findings import change_text
from .._errors import KolagError
from .._project.checking import Project
from .._project.dictionary import add_word
from .buffers import Buffer, Placed, Review, review

ADD_WORD, FIX_ALL = "kolag.addWord", "source.fixAll.kolag"
_QUICK_FIX = types.CodeActionKind.QuickFix
#: How long typing must pause before the text is checked.
_PAUSE_SECONDS = 0.2
_TITLES = {
    "en": ("Replace with “{}”", "Add “{}” to the project's words", "Fix all sure findings"),
    "ko": ("바꾸기: {}", "프로젝트 낱말에 추가: {}", "확실한 곳 모두 고치기"),
}


def _diagnostic(placed: Placed) -> types.Diagnostic:
    finding = placed.problem.finding
    severity = types.DiagnosticSeverity.Warning if finding.sure else types.DiagnosticSeverity.Information
    message = f"{change_text(finding)}: {finding.reason}"
    return types.Diagnostic(placed.range, message, severity, code=finding.rule, source="kolag")


def _failure(error: Exception, path: str) -> types.Diagnostic:
    """Why a text is not checked, on the line that the error names in it, or else on its first."""
    named = re.match(rf"{re.escape(path)}:(\d+): ", str(error))
    line = int(named[1]) - 1 if named else 0
    whole_line = types.Range(types.Position(line, 0), types.Position(line + 1, 0))
    return types.Diagnostic(whole_line, f"not checked: {error}", types.DiagnosticSeverity.Error, source="kolag")


def _is_wanted(kind: str, only: Sequence[str] | None) -> bool:
    """The kinds form a tree, so "source" asks for all that is under it."""
    return not only or any(f"{kind}.".startswith(f"{getattr(one, 'value', one)}.") for one in only)


class Server(LanguageServer):
    def __init__(self, project: Project, version: str) -> None:
        super().__init__("kolag", version, types.TextDocumentSyncKind.Full)
        self._project = project
        #: One thread does all the work on the project, and the event loop stays free.
        self._worker = ThreadPoolExecutor(1, "kolag-lsp")
        #: For each open document, the review of its present text.
        self._reviews: dict[str, asyncio.Task[Review]] = {}
        self._is_shut_down = False
        kinds = types.CodeActionOptions(code_action_kinds=[_QUICK_FIX, FIX_ALL])
        # pygls sets attributes on a handler, which a bound method does not allow.
        self.feature(types.TEXT_DOCUMENT_DID_OPEN)(partial(self._opened))
        self.feature(types.TEXT_DOCUMENT_DID_CHANGE)(partial(self._changed))
        self.feature(types.TEXT_DOCUMENT_DID_SAVE)(partial(self._saved))
        self.feature(types.TEXT_DOCUMENT_DID_CLOSE)(partial(self._closed))
        self.feature(types.SHUTDOWN)(partial(self._shut_down))

        @self.feature(types.TEXT_DOCUMENT_CODE_ACTION, kinds)
        async def actions(params: types.CodeActionParams) -> list[types.CodeAction]:
            return await self._actions(params)

        @self.command(ADD_WORD)
        async def accept(uri: str, word: str) -> None:
            await asyncio.wrap_future(self._worker.submit(self._add_word, self._path(uri), word))
            self._review_all()

    def start_io(self, stdin: BinaryIO | None = None, stdout: BinaryIO | None = None) -> None:
        """The protocol asks for the status 1 unless `shutdown` came first. pygls swallows its own exit."""
        super().start_io(stdin, stdout)
        if not self._is_shut_down:
            raise SystemExit(1)

    def _shut_down(self, _: None) -> None:
        self._is_shut_down = True

    def _opened(self, params: types.DidOpenTextDocumentParams) -> None:
        self._start_review(params.text_document.uri)

    def _changed(self, params: types.DidChangeTextDocumentParams) -> None:
        self._start_review(params.text_document.uri, _PAUSE_SECONDS)

    def _saved(self, _: types.DidSaveTextDocumentParams) -> None:
        """The file may be the settings or a word list, or may link to a heading."""
        self._worker.submit(self._project.forget_links)
        self._review_all()

    def _closed(self, params: types.DidCloseTextDocumentParams) -> None:
        if task := self._reviews.pop(params.text_document.uri, None):
            task.cancel()
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(params.text_document.uri, []))

    def _path(self, uri: str) -> str:
        parts = urlsplit(uri)
        if parts.scheme == "file" and (path := to_fs_path(uri)):
            return path
        return os.path.join(self.workspace.root_path or os.getcwd(), unquote(parts.path) or "untitled")

    def _review_all(self) -> None:
        for uri in list(self._reviews):
            self._start_review(uri)

    def _start_review(self, uri: str, pause: float = 0) -> None:
        if uri in self._reviews:
            self._reviews[uri].cancel()
        self._reviews[uri] = asyncio.ensure_future(self._review(uri, pause))

    async def _review(self, uri: str, pause: float) -> Review:
        await asyncio.sleep(pause)
        document = self.workspace.get_text_document(uri)
        encoding = self.workspace.position_encoding or "utf-16"
        units, is_part = getattr(encoding, "value", encoding), bool(urlsplit(uri).fragment)
        buffer = Buffer(self._path(uri), document.source, document.language_id, units, is_part)
        try:
            found = await asyncio.wrap_future(self._worker.submit(review, self._project, buffer))
            diagnostics = list(map(_diagnostic, found.problems))
        except (KolagError, OSError, ValueError) as error:
            found, diagnostics = Review(), [_failure(error, buffer.path)]
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, diagnostics, document.version))
        return found

    async def _actions(self, params: types.CodeActionParams) -> list[types.CodeAction]:
        """There are none if the text changes meanwhile, since their edits would not fit it."""
        uri = params.text_document.uri
        version = self.workspace.get_text_document(uri).version
        while (task := self._reviews.get(uri)) and not task.done():
            await asyncio.wait([task])
        if not task or task.cancelled() or not task.result().problems:
            return []
        offered = self._offered(params, task.result())
        actions = await asyncio.wrap_future(self._worker.submit(lambda: list(offered)))
        return actions if self.workspace.get_text_document(uri).version == version else []

    def _offered(self, params: types.CodeActionParams, found: Review) -> Iterator[types.CodeAction]:
        uri, asked, only = params.text_document.uri, params.range, params.context.only
        checker = self._project.checker(self._path(uri))
        replace, accept, fix_all = _TITLES[checker.language]
        touched = [one for one in found.problems if one.range.start <= asked.end and asked.start <= one.range.end]
        # Neovim 0.10 misplaces the cursor in a line with Hangul, but names the line's diagnostics.
        named = [diagnostic.range for diagnostic in params.context.diagnostics]
        touched = touched or [one for one in found.problems if one.range in named]
        for placed in touched if _is_wanted(_QUICK_FIX.value, only) else ():
            finding, diagnostics = placed.problem.finding, [_diagnostic(placed)]
            for rank, (suggestion, edits) in enumerate(zip(finding.suggestions, placed.edits, strict=True)):
                if edits:
                    edit, is_best = types.WorkspaceEdit({uri: edits}), finding.sure and not rank
                    yield types.CodeAction(replace.format(suggestion), _QUICK_FIX, diagnostics, is_best, edit=edit)
            if word := checker.listed_form(placed.problem):
                command = types.Command(title=accept.format(word), command=ADD_WORD, arguments=[uri, word])
                yield types.CodeAction(command.title, _QUICK_FIX, diagnostics, command=command)
        if found.fix_all and _is_wanted(FIX_ALL, only):
            yield types.CodeAction(fix_all, FIX_ALL, edit=types.WorkspaceEdit({uri: found.fix_all()}))

    def _add_word(self, path: str, word: str) -> None:
        self._project.forget_settings()
        roots = [to_fs_path(one.uri) for one in self.workspace.folders.values()] + [self.workspace.root_path]
        folder = next((Path(one) for one in roots if one and Path(path).is_relative_to(one)), Path(path).parent)
        add_word(word, self._project.settings.of_file(path), folder)
