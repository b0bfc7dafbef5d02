"""Describes the enums that real CPython builds. The runners that follow this text call it."""

import enum
import re
import warnings

warnings.simplefilter("ignore")


def is_reproducible(text, module):
    """A repr that holds an address, the module's name or a set's order differs from run to run."""
    return not re.search(r" at 0x|<(class|function) '?%s\.|\{[^:{}]*,[^:{}]*\}" % re.escape(module), text)


def describe_enum(cls):
    iterated = [id(member) for member in type(cls).__iter__(cls)]
    first_names = {}
    members = []
    for name, member in cls.__members__.items():
        first = first_names.setdefault(id(member), name)
        try:
            value = repr(member._value_)
        except Exception:
            value = None
        members.append({
            "name": name,
            "value": value,
            "reproducible": value is not None and is_reproducible(value, cls.__module__),
            "canonical": first == name and id(member) in iterated,
            "aliasOf": None if first == name else first,
        })
    return members


def is_enum(cls):
    return any(base.__name__ == "Enum" and hasattr(type(base), "__members__") for base in cls.__mro__)


def describe_classes(namespace, is_own):
    """The classes in a namespace and those nested in them. A class that is no enum has no members."""
    found = []
    seen = set()
    pending = list(namespace.items())
    for variable, value in pending:
        if not issubclass(type(value), type) or id(value) in seen or not is_own(value):
            continue
        seen.add(id(value))
        pending.extend(vars(value).items())
        found.append({
            "name": value.__name__,
            "variable": variable,
            "members": describe_enum(value) if is_enum(value) else None,
        })
    return found
