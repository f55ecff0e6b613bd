"""A real `kolag serve` on a free port of loopback, for the tests of the web."""

import json
import re
import signal
import subprocess
import sys
import tempfile
from contextlib import closing
from http.client import HTTPConnection
from typing import NamedTuple

PATIENCE = 120


class Reply(NamedTuple):
    status: int
    data: bytes
    headers: object

    @property
    def text(self):
        return self.data.decode()

    @property
    def json(self):
        return json.loads(self.text)


class Server:
    """After the `with` block, `output` is all that it printed."""

    def __init__(self, *arguments, program=("-m", "kolag")):
        self._command = [sys.executable, *program, "serve", "--port", "0", *map(str, arguments)]

    def __enter__(self):
        self._errors = tempfile.TemporaryFile("w+", encoding="utf-8")
        self._process = subprocess.Popen(self._command, stdout=subprocess.PIPE, stderr=self._errors, encoding="utf-8")
        self.output = self._process.stdout.readline()
        if not (found := re.search(r"http://(\S+):(\d+)", self.output)):
            self.__exit__()
            raise AssertionError(f"the server did not start: {self.output}")
        self.url, self.host, self.port = found[0], found[1], int(found[2])
        return self

    def __exit__(self, *_):
        with self._process, self._errors:
            self._process.send_signal(signal.SIGTERM)
            try:
                self.output += self._process.communicate(timeout=PATIENCE)[0]
            finally:
                self._process.kill()
            self._errors.seek(0)
            self.output += self._errors.read()

    def connection(self):
        return closing(HTTPConnection(self.host, self.port, timeout=PATIENCE))

    def request(self, method, path, body=None, headers=None):
        with self.connection() as connection:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return Reply(response.status, response.read(), response.headers)

    def call(self, name, **fields):
        return self.request("POST", f"/api/{name}", json.dumps(fields).encode())

    def upload(self, call, data, **fields):
        return self.request("POST", f"/api/{call}", json.dumps(fields).encode() + b"\n" + data)
