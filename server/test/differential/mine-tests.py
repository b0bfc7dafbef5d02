"""Turns each enum that this interpreter's own test suite declares into a program that stands alone."""

import ast
import os
import sysconfig

MARK = re.compile(r"Enum|Flag|enum_type")
STANDARD = {"enum", "sys", "typing", "collections", "functools", "dataclasses", "datetime", "decimal", "builtins"}


def bound_names(statement):
    if isinstance(statement, (ast.ClassDef, ast.FunctionDef)):
        return [statement.name]
    if isinstance(statement, ast.Assign):
        return [target.id for target in statement.targets if isinstance(target, ast.Name)]
    return []


def flatten(body):
    """The statements of a body, without the `with` and `try` that expect their exceptions."""
    for statement in body:
        if isinstance(statement, (ast.With, ast.Try)):
            yield from flatten(statement.body)
        else:
            yield statement


def single_imports(body):
    for statement in body:
        if isinstance(statement, (ast.Import, ast.ImportFrom)):
            module = getattr(statement, "module", None)
            for alias in statement.names:
                if (module or alias.name) in STANDARD:
                    single = ast.ImportFrom(module, [alias], 0) if module else ast.Import([alias])
                    yield alias.asname or alias.name, single


def with_dependencies(statement, scope):
    """`scope` lists the earlier bindings as pairs of a name and a statement."""
    wanted = set()
    kept = []
    for name, binding in [(None, statement), *reversed(scope)]:
        if name is None or name in wanted:
            wanted.discard(name)
            wanted |= {node.id for node in ast.walk(binding) if isinstance(node, ast.Name)}
            kept.append(ast.unparse(binding))
    return "\n".join(reversed(kept)) + "\n"


def mine(body, scope):
    scope = [*scope, *single_imports(body)]
    for statement in flatten(body):
        if isinstance(statement, ast.ClassDef) and re.search("Test", statement.name) and any(
            isinstance(method, ast.FunctionDef) and method.name.startswith(("test", "setUp")) for method in statement.body
        ):
            for method in statement.body:
                if isinstance(method, ast.FunctionDef):
                    yield from mine(method.body, scope)
            continue
        is_call = isinstance(statement, ast.Assign) and isinstance(statement.value, ast.Call)
        if isinstance(statement, ast.ClassDef) or is_call and re.search(r"= \w*(Enum|Flag)\('", ast.unparse(statement)):
            text = with_dependencies(statement, scope)
            if MARK.search(text):
                yield text
        scope = [*scope, *((name, statement) for name in bound_names(statement))]


def variants(text):
    """Some tests run once for each kind of enum."""
    if "self.enum_type" not in text:
        return [text]
    return ["import enum\n" + text.replace("self.enum_type", "enum." + base) for base in ("Enum", "IntEnum", "Flag")]


path = os.path.join(sysconfig.get_path("stdlib"), "test", "test_enum.py")
OUTPUT = []
if os.path.exists(path):
    with open(path, encoding="utf-8") as file:
        OUTPUT = [variant for text in mine(ast.parse(file.read()).body, []) for variant in variants(text)]
