"""Runs each program in INPUT, and notes all that happens on the lines that end in `# use`. Those never stop it."""

import ast
import sys
import types

WATCHED = """
try: pass
except Exception as error_: note_({line}, type(error_).__name__)
"""


class Watcher(ast.NodeTransformer):
    def __init__(self, text):
        self.lines = {number for number, line in enumerate(text.split("\n"), 1) if line.endswith("# use")}

    def visit(self, node):
        if not isinstance(node, ast.stmt) or node.lineno not in self.lines:
            return self.generic_visit(node)
        [watched] = ast.parse(WATCHED.format(line=node.lineno)).body
        [noted] = ast.parse(f"note_({node.lineno}, None)").body
        if isinstance(node, ast.Expr):
            noted.value.args[1] = node.value
        watched.body = [noted] if isinstance(node, ast.Expr) else [node, noted]
        return watched


def run(text, files):
    outcomes = {}

    def note(line, result):
        shown = str(result)[:1000].strip() if type(result) in (str, bool) else "something"
        outcomes.setdefault(line, set()).add(shown)

    module = sys.modules["main"] = types.ModuleType("main")
    module.note_ = note
    importer = MemoryImporter(files)
    sys.meta_path.insert(0, importer)
    try:
        code = compile(Watcher(text).visit(ast.parse(text)), "main", "exec")
        limit_steps(300_000)
        exec(code, vars(module))
    except (Exception, Endless):
        # What happened up to there still counts.
        pass
    finally:
        sys.settrace(None)
        importer.uninstall()
        del sys.modules["main"]
    return {line: sorted(results) for line, results in outcomes.items()}


OUTPUT = [run(program["text"], program["files"]) for program in INPUT]
