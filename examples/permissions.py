"""Nothing is wrong here. Hover over the class, a member or an operator to see the bits."""

from enum import Flag, auto


class Perm(Flag):
    X = auto()
    """Run the file, or enter the directory."""
    W = auto()
    """Change its content."""
    R = auto()
    """See its content."""
    RW = R | W


print(Perm.R | Perm.X, ~Perm.X, Perm(6))
