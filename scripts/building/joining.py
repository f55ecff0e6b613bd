"""Join the tagger's modules into one Cython source, so that the C compiler can inline calls between them.

pybridge/kolag/_native.py lists the modules, and says what their marks mean.
"""

import ast
from collections.abc import Iterable
from contextlib import suppress
from importlib.util import resolve_name
from pathlib import Path

from records import record_source

_HEADER = '''# cython: infer_types=True, auto_pickle=False
cimport cython
from cython.view cimport array as _c_array
cdef extern from *:
    """
    #ifdef _MSC_VER
    #define prefetch_at(address)
    #else
    /* GCC drops the call of a function that only prefetches, unless that has an effect. */
    #define prefetch_at(address) do { __builtin_prefetch(address); __asm__ volatile(""); } while (0)
    #endif
    """
    void prefetch_at(const void *address) noexcept nogil
    str PyUnicode_FromKindAndData(int kind, const void *codes, Py_ssize_t size)
ctypedef long long Long
ctypedef unsigned long long Hash
cdef object _new_tuple = tuple.__new__
'''
_TYPES = {
    "int": "cython.Py_ssize_t",
    "bool": "cython.bint",
    "Buffer": "cython.int[::1]",
    "Hashes": "cython.ulonglong[::1]",
    "float": "cython.double",
    "Bytes": "cython.const[cython.schar][::1]",
    "Shorts": "cython.const[cython.ushort][::1]",
    "Ints": "cython.const[cython.int][::1]",
    "Longs": "cython.const[cython.longlong][::1]",
    "Long": "Long",
    "Hash": "Hash",
    "str": "str",
    "bytes": "bytes",
    "list": "list",
    "tuple": "tuple",
    "dict": "dict",
    "set": "set",
    "frozenset": "frozenset",
}
#: The C type of each field of a structure, and its code in a buffer's format.
_FIELDS = {"int": ("int", "i"), "Long": ("Long", "q"), "Hash": ("Hash", "Q")}
_MARKS = {
    "native": ["cython.cfunc", "cython.inline", "cython.nogil", "cython.exceptval(check=False)"],
    "compiled": [],
    "direct": ["cython.ccall"],
    "extension": ["cython.final", "cython.cclass"],
    "sequence": ["cython.collection_type('sequence')"],
    "result": ["cython.final", "cython.no_gc", "cython.freelist(256)", "cython.cclass"],
}
_AS_IN_PYTHON = ("cython.boundscheck(True)", "cython.wraparound(True)")
_MACROS = {
    "ref": "cython.address({0})",
    "prefetch": "prefetch_at(cython.address({0}))",
    "text_at": "PyUnicode_FromKindAndData(cython.sizeof(cython.int), cython.address({0}[{1}]), {2} - ({1}))",
}
_LARGEST_INT = 2**31 - 1


def _parsed(expression: str) -> ast.expr:
    return ast.parse(expression, mode="eval").body


def _marks(node: ast.FunctionDef | ast.ClassDef) -> list[str]:
    return [ast.unparse(mark).partition("(")[0] for mark in node.decorator_list]


def _fields(node: ast.ClassDef) -> dict[str, str]:
    declared = (line for line in node.body if isinstance(line, ast.AnnAssign))
    return {ast.unparse(line.target): ast.unparse(line.annotation) for line in declared}


def _counters(function: ast.FunctionDef) -> list[str]:
    """The variables that loop over a range, and have no annotation."""
    nodes = list(ast.walk(function))
    loops = (node for node in nodes if isinstance(node, ast.For) and isinstance(node.iter, ast.Call))
    names = {ast.unparse(loop.target) for loop in loops if ast.unparse(loop.iter).startswith("range(")}
    annotated = {ast.unparse(node.target) for node in nodes if isinstance(node, ast.AnnAssign)}
    return sorted(names - annotated - {node.arg for node in nodes if isinstance(node, ast.arg)} - {"_"})


class Joiner(ast.NodeTransformer):
    """`joined` has the full names of the modules that are joined. `for_native` has more decorators for C functions."""

    def __init__(self, joined: Iterable[str], for_native: Iterable[str] = ()) -> None:
        self._marks = _MARKS | {"native": [*_MARKS["native"], *for_native]}
        self._dropped = {*joined, "kolag._native"}
        self._types = dict(_TYPES)
        self._constants: dict[str, int] = {"COMPILED": True}
        self._formats: dict[str, str] = {}
        self._records: set[str] = set()
        #: How many fields each named tuple has.
        self._tuples: dict[str, int] = {}
        self._owners: dict[str, str] = {}
        self._parts = [_HEADER]
        self._package = ""
        self._typed = self._native = False

    def source(self) -> str:
        return "\n".join(self._parts) + "\n"

    def learn_constants(self, path: Path, module: str) -> None:
        for line in ast.parse(path.read_text(encoding="utf-8")).body:
            if isinstance(line, ast.Assign) and ast.unparse(line.targets[0]).isupper():
                values: dict[str, object] = {}
                with suppress(NameError):
                    exec(ast.unparse(line), dict(self._constants), values)
                self._constants |= {name: value for name, value in values.items() if type(value) is int}
                self._declare(line, module)

    def add(self, path: Path, module: str) -> None:
        self.learn_constants(path, module)
        self._package = module.rpartition(".")[0]
        body = ast.parse(path.read_text(encoding="utf-8")).body
        for line in body:
            self._declare(line, module)
        for line in body[1:]:
            if isinstance(line, ast.ClassDef) and "struct" in _marks(line):
                members = (f"    {_FIELDS[kind][0]} {name}" for name, kind in _fields(line).items())
                self._parts += [f"cdef struct {line.name}:", *members]
            elif isinstance(line, ast.ClassDef) and "dataclass" in _marks(line):
                methods = [ast.unparse(self.visit(one)) for one in line.body if isinstance(one, ast.FunctionDef)]
                self._parts.append(record_source(line.name, ast.get_docstring(line) or "", _fields(line), methods))
            elif changed := self.visit(line):
                self._parts.append(ast.unparse(ast.fix_missing_locations(changed)))

    def _declare(self, line: ast.stmt, module: str) -> None:
        """Note the types that a module defines. All names share one scope, so none may have two meanings."""
        names = [line.name] if isinstance(line, ast.FunctionDef | ast.ClassDef) else []
        if isinstance(line, ast.Assign):
            names = [node.id for node in ast.walk(line.targets[0]) if isinstance(node, ast.Name)]
        for name in names:
            if self._owners.setdefault(name, module) != module:
                raise SystemExit(f"both {self._owners[name]} and {module} define {name}")
        if not isinstance(line, ast.ClassDef):
            return
        if "struct" in _marks(line):
            self._types |= {line.name: f"cython.pointer[{line.name}]", f"list[{line.name}]": f"{line.name}[::1]"}
            self._formats[line.name] = "".join(_FIELDS[kind][1] for kind in _fields(line).values())
        elif "dataclass" in _marks(line):
            self._records.add(line.name)
        elif {"extension", "result"} & set(_marks(line)):
            self._types[line.name] = line.name
        elif "NamedTuple" in map(ast.unparse, line.bases):
            self._tuples[line.name] = len(_fields(line))

    def _c_type(self, annotation: ast.expr | None) -> ast.expr:
        text = ast.unparse(annotation).strip("'") if annotation and not isinstance(annotation, ast.BinOp) else ""
        return _parsed(self._types.get(text) or self._types.get(text.partition("[")[0], "object"))

    def _with_marks(self, node: ast.FunctionDef | ast.ClassDef) -> ast.AST:
        outside, self._typed = self._typed, self._typed or not _MARKS.keys().isdisjoint(_marks(node))
        marks = [ast.unparse(mark) for mark in node.decorator_list]
        self.generic_visit(node)
        node.decorator_list = [_parsed(one) for mark in marks for one in self._marks.get(mark, [mark])]
        self._typed = outside
        return node

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.AST:
        if not _MARKS.keys().isdisjoint(_marks(node)):
            node.body = [line for line in node.body if not ast.unparse(line).startswith(("__slots__", "@overload"))]
        return self._with_marks(node)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        self._native = "native" in _marks(node)
        if self._native and ast.unparse(node.returns or _parsed("None")) == "None":
            node.returns = _parsed("cython.void")
        else:
            node.returns = self._c_type(node.returns) if {"native", "direct"} & set(_marks(node)) else None
        is_plain = not node.decorator_list
        if self._typed or not _MARKS.keys().isdisjoint(_marks(node)):
            at = bool(ast.get_docstring(node))
            node.body[at:at] = [ast.parse(f"{name}: int").body[0] for name in _counters(node)]
        self._with_marks(node)
        node.decorator_list += map(_parsed, _AS_IN_PYTHON if is_plain else ())
        self._native = False
        return node

    def visit_arg(self, node: ast.arg) -> ast.AST:
        node.annotation = self._c_type(node.annotation) if self._typed and node.annotation else None
        return node

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST:
        written = ast.unparse(node.annotation)
        if self._typed and written.startswith("Final["):
            kind = ast.unparse(self._c_type(_parsed(written.removeprefix("Final[")[:-1])))
            return ast.parse(f"{ast.unparse(node.target)} = cython.declare({kind}, visibility='readonly')").body[0]
        if self._typed:
            node.annotation = self._c_type(node.annotation)
        node.value = node.value and self.visit(node.value)
        return node

    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST | None:
        node.module, node.level = resolve_name("." * node.level + (node.module or ""), self._package), 0
        node.names = [name for name in node.names if name.name != "dataclass"]
        return node if node.names and node.module not in self._dropped else None

    def visit_Name(self, node: ast.Name) -> ast.AST:
        if node.id not in self._constants or not isinstance(node.ctx, ast.Load):
            return node
        value = self._constants[node.id]
        return _parsed(f"cython.cast(Hash, {value})" if value > _LARGEST_INT else str(value))

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        """Left to itself, Cython takes the result of a comparison for an object."""
        self.generic_visit(node)
        return _parsed(f"cython.cast(cython.bint, {ast.unparse(node)})") if self._native else node

    def visit_With(self, node: ast.With) -> ast.AST:
        if ast.unparse(node.items[0]) == "unlocked":
            node.items[0].context_expr = _parsed("cython.nogil")
        return self.generic_visit(node)

    def visit_Expr(self, node: ast.Expr) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.value, ast.Call) and ast.unparse(node.value.func) == "overwrite":
            return ast.parse("{}[0] = {}[0]".format(*map(ast.unparse, node.value.args))).body[0]
        return node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        name, arguments = ast.unparse(node.func), [ast.unparse(one) for one in node.args]
        if name == "structs":
            kind, size = arguments
            return _parsed(f"_c_array(({size},), cython.sizeof({kind}), {self._formats[kind]!r})")
        if name in self._records:
            return _parsed(f"_new_{name}({', '.join(arguments)})")
        if self._tuples.get(name) == len(arguments) and not any(one.startswith("*") for one in arguments):
            # A named tuple's own constructor is Python code.
            return _parsed(f"_new_tuple({name}, ({', '.join(arguments)},))")
        return _parsed(_MACROS[name].format(*arguments)) if name in _MACROS else node
