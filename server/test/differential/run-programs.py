"""Runs each program in INPUT, one top-level statement at a time, up to the first exception."""

import ast
import sys
import types


def run(program):
    importer = MemoryImporter(program["files"])
    name = program["path"][:-3].replace("/", ".")
    module = sys.modules[name] = types.ModuleType(name)
    module.__package__ = name.rpartition(".")[0]
    sys.meta_path.insert(0, importer)
    raised = None
    imported = set()
    limit_steps(300_000)
    try:
        compile(program["text"], "main", "exec")
        flags = 0
        for statement in ast.parse(program["text"]).body:
            code = compile(ast.Module([statement], []), "main", "exec", flags, dont_inherit=True)
            flags |= code.co_flags & __import__("__future__").annotations.compiler_flag
            before = {id(value) for value in vars(module).values()}
            try:
                exec(code, vars(module))
            except (MemoryError, NameError, SyntaxError):
                # It depends on the machine, or it is a fragment of a program.
                return None
            except Exception as error:
                starts = [node.lineno for node in [statement, *getattr(statement, "decorator_list", [])]]
                raised = {
                    "exception": type(error.__cause__ or error).__name__,
                    "message": str(error.__cause__ or error)[:200],
                    "firstLine": min(starts),
                    "lastLine": statement.end_lineno,
                }
                break
            if any(isinstance(node, ast.ImportFrom) for node in ast.walk(statement)):
                imported |= {id(value) for value in vars(module).values() if getattr(value, "__module__", name) != name} - before
        classes = describe_classes(vars(module), lambda cls: id(cls) not in imported and (cls.__module__ == name or vars(module).get(cls.__name__) is cls))
        return {"raised": raised, "classes": classes}
    except (Exception, Endless):
        # It does not compile or end, or it makes an enum that cannot even be iterated.
        return None
    finally:
        sys.settrace(None)
        importer.uninstall()
        sys.modules.pop(name, None)


OUTPUT = [run(program) for program in INPUT]
