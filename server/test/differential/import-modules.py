"""Imports the modules named in INPUT, and describes the classes of each. One that fails to import has none."""

import importlib
import sys
from pathlib import Path


def stay_at_home(event, arguments):
    """Some packages probe the network or start programs as they are imported."""
    if event.startswith(("socket.", "subprocess.", "os.system", "os.exec", "os.fork", "os.posix_spawn", "webbrowser.")):
        raise PermissionError(event)


def describe_module(name):
    try:
        module = importlib.import_module(name)
        if not Path(module.__file__).is_relative_to(INPUT["root"]):
            return None
        return describe_classes(vars(module), lambda cls: cls.__module__ == name)
    except (Exception, SystemExit):
        return None


sys.addaudithook(stay_at_home)
sys.path.insert(0, INPUT["root"])
OUTPUT = [describe_module(name) for name in INPUT["modules"]]
