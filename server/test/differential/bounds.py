"""Keeps a generated program from running for ever or taking all memory."""

import sys


class Endless(BaseException):
    pass


def limit_steps(left):
    """Some programs never end: `verify(CONTINUOUS)` lists each number in a gap, and a shrunk loop may lack its exit."""

    def trace(frame, event, argument):
        nonlocal left
        left -= 1
        if left < 0:
            raise Endless
        return trace if frame.f_code.co_name == "__call__" or frame.f_code.co_filename == "main" else None

    sys.settrace(trace)


if sys.platform == "linux":
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
