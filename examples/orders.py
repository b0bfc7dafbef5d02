"""This file runs without an error, and has four mistakes."""

from enum import Enum, Flag


class Status(Enum):
    PLACED = 1
    PAID = 2,
    SHIPPED = 3
    DELIVERED = 3


class Extra(Flag):
    GIFT_WRAP = 1
    EXPRESS = 2
    INSURED = 3


def is_new(status: Status) -> bool:
    return status == 1


print(list(Status), Extra.EXPRESS in Extra.INSURED, is_new(Status.PLACED))
