"""Serves the other files of a program to its imports."""

import importlib.abc
import importlib.util
import sys


class MemoryImporter(importlib.abc.MetaPathFinder, importlib.abc.Loader):
    def __init__(self, files):
        self.files = files
        self.loaded = []

    def find_spec(self, name, path=None, target=None):
        stem = name.replace(".", "/")
        for file in (stem + "/__init__.py", stem + ".py"):
            if file in self.files:
                return importlib.util.spec_from_loader(name, self, origin=file, is_package="__init__" in file)

    def exec_module(self, module):
        self.loaded.append(module.__name__)
        exec(compile(self.files[module.__spec__.origin], module.__spec__.origin, "exec"), vars(module))

    def uninstall(self):
        sys.meta_path.remove(self)
        for name in self.loaded:
            sys.modules.pop(name, None)
