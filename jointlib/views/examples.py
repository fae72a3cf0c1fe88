"""A worked example, run in the page on the names that the cells above it define.

Only the earlier statements that the code depends on are run, so an example does not wait for, or fail on, the rest
of its notebook.
"""

import ast
import io
import traceback
from collections.abc import Iterator, Sequence
from contextlib import redirect_stderr, redirect_stdout, suppress
from typing import Any, NamedTuple

MOST_OUTPUT = 20_000
"""Characters."""
_FILE = "<example>"
_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)


class Outcome(NamedTuple):
    """What the code printed, and what went wrong, if anything did."""

    output: str
    error: str = ""


class _Full(BaseException):
    """Not an ``Exception``, so that it passes a reader's ``except Exception``."""


class _Capped(io.StringIO):
    def write(self, text: str) -> int:
        room = MOST_OUTPUT - self.tell()
        super().write(text[:room])
        if len(text) > room:
            raise _Full
        return len(text)


def run(code: str, earlier: Sequence[str] = ()) -> Outcome:
    """Run ``code`` afresh. As in a notebook, the value of its last line is shown."""
    printed = _Capped()
    names: dict[str, Any] = {"__name__": "__main__", "input": _no_input}
    try:
        statements = ast.parse(code, _FILE).body
        with redirect_stdout(io.StringIO()):
            exec(compile(ast.Module(groundwork(code, earlier), []), "<an earlier cell>", "exec"), names)
        with redirect_stdout(printed), redirect_stderr(printed):
            last = statements.pop() if statements and isinstance(statements[-1], ast.Expr) else None
            exec(compile(ast.Module(statements, []), _FILE, "exec"), names)
            if isinstance(last, ast.Expr):
                value = eval(compile(ast.Expression(last.value), _FILE, "eval"), names)
                if value is not None:
                    print(repr(value))
    except _Full:
        return Outcome(printed.getvalue(), f"The code was stopped, because it printed over {MOST_OUTPUT:,} characters.")
    except SystemExit:
        pass
    except BaseException as error:
        return Outcome(printed.getvalue(), _explained(error, code))
    return Outcome(printed.getvalue())


def _no_input(prompt: str = "") -> str:
    raise OSError("input() cannot ask in the page; write the value into the code")


def _explained(error: BaseException, code: str) -> str:
    """The error, and the reader's own line that led to it; none of the library's."""
    report = traceback.TracebackException.from_exception(error)
    numbers = [frame.lineno for frame in report.stack if frame.filename == _FILE]
    what = "".join(report.format_exception_only()).strip()
    if isinstance(error, SyntaxError) and error.filename == _FILE:
        numbers, what = [error.lineno], f"{type(error).__name__}: {error.msg}"
    elif isinstance(error, ModuleNotFoundError):
        what = (
            f"The page's Python has no {error.name}. It has the standard library, and the part of jointlib that "
            "needs nothing more. For pandas or matplotlib, download the chapter's notebook."
        )
    elif type(error).__module__.startswith("jointlib"):
        what = f"{type(error).__name__}: {error}"
    lines = code.split("\n")
    where = [
        f"Line {number}: {lines[number - 1].strip()[:200]}"
        for number in numbers[-1:]
        if number and number <= len(lines)
    ]
    return "\n".join([*where, what[:2000]])


def groundwork(code: str, earlier: Sequence[str]) -> list[ast.stmt]:
    """Those statements of the earlier cells that ``code`` depends on, in order."""
    before = [statement for cell in earlier for statement in _statements(cell)]
    own = list(_statements(code))
    # A function reads its names when it is called, which may be after they have been given new values.
    late: dict[str, set[str]] = {}
    for statement in (*before, *own):
        if isinstance(statement, _DEFINITIONS):
            late.setdefault(statement.name, set()).update(_reads(statement))
    wanted: set[str] = set()
    chosen = []
    for index, statement in reversed(list(enumerate([*before, *own]))):
        if index < len(before):
            if not wanted & _changes(statement):
                continue
            chosen.append(statement)
        reads = _reads(statement)
        if isinstance(statement, ast.FunctionDef):
            reads &= set().union(*(_names(part, ast.Load) for part in (statement.args, *statement.decorator_list)))
            reads |= _names(statement.returns, ast.Load) if statement.returns else set()
        while more := set().union(*(late.get(name, ()) for name in reads)) - reads:
            reads |= more
        wanted = (wanted - _replaces(statement)) | reads
    return chosen[::-1]


def modules(code: str, earlier: Sequence[str]) -> set[str]:
    """The dotted names that running ``code`` would import. ``SyntaxError`` if it is not plain Python."""
    found = set()
    for node in ast.walk(ast.Module([*groundwork(code, earlier), *ast.parse(code).body], [])):
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            found |= {f"{node.module}.{alias.name}" for alias in node.names}
    return found


def _statements(cell: str) -> Iterator[ast.stmt]:
    with suppress(SyntaxError):  # a cell of Jupyter's own commands
        yield from ast.parse(cell).body


def _names(node: ast.AST, context: type) -> set[str]:
    return {name.id for name in ast.walk(node) if isinstance(name, ast.Name) and isinstance(name.ctx, context)}


def _reads(statement: ast.stmt) -> set[str]:
    """The names that it takes from outside: not its loop variables, nor its functions' arguments."""

    def free(node: ast.AST) -> set[str]:
        if isinstance(node, ast.Name):
            return {node.id} if isinstance(node.ctx, ast.Load) else set()
        found = set().union(*map(free, ast.iter_child_nodes(node)))
        if isinstance(node, ast.AugAssign):
            return found | _names(node.target, ast.Store)
        if isinstance(node, ast.For):
            return (found - _names(node.target, ast.Store)) | free(node.iter)
        if isinstance(node, ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp):
            loops = node.generators
            return found.difference(*(_names(loop.target, ast.Store) for loop in loops)) | free(loops[0].iter)
        if isinstance(node, ast.FunctionDef | ast.Lambda):
            return (found - {arg.arg for arg in ast.walk(node.args) if isinstance(arg, ast.arg)}) | free(node.args)
        return found

    return free(statement)


def _replaces(statement: ast.stmt) -> set[str]:
    """The names to which it surely gives new values."""
    if isinstance(statement, ast.Import | ast.ImportFrom):
        return {alias.asname or alias.name.partition(".")[0] for alias in statement.names}
    if isinstance(statement, _DEFINITIONS):
        return {statement.name}
    if isinstance(statement, ast.Assign):
        return set().union(*(_names(target, ast.Store) for target in statement.targets))
    return set()


def _changes(node: ast.AST) -> set[str]:
    """The names that it may set, or whose objects it may alter, as ``rows.append(row)`` and ``table[key] = 1`` do."""
    if isinstance(node, (ast.Import, ast.ImportFrom, *_DEFINITIONS)):
        return _replaces(node)
    if isinstance(node, ast.comprehension):
        return set()
    found = set().union(*map(_changes, ast.iter_child_nodes(node)))
    if isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
        found.add(node.id)
    elif isinstance(node, ast.Subscript | ast.Attribute) and not isinstance(node.ctx, ast.Load):
        found |= _names(node.value, ast.Load)
    elif isinstance(node, ast.Expr) and isinstance(node.value, ast.Call) and isinstance(node.value.func, ast.Attribute):
        found |= _names(node.value.func, ast.Load)
    return found
