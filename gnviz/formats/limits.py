"""Ceilings that stop a small file from unfolding into all of memory."""

import os
from dataclasses import dataclass, fields

from gnviz.support.errors import InputError, ReadError


@dataclass(frozen=True, kw_only=True)
class Limits:
    """Each is also a command-line flag (`--max-nesting`) and a variable (`GNVIZ_MAX_NESTING`)."""

    max_unpacked_mb: int = 2048
    max_dimension: int = 20_000_000
    max_nesting: int = 3

    @classmethod
    def from_environment(cls) -> "Limits":
        values = {}
        for field in fields(cls):
            text = os.environ.get(variable_of(field.name), "").strip()
            if text and not (text.isdecimal() and int(text) > 0):
                raise InputError(f"{variable_of(field.name)} must be a positive whole number")
            if text:
                values[field.name] = int(text)
        return cls(**values)

    def check_size(self, size: int) -> None:
        if size > self.max_unpacked_mb * 2**20:
            cause = f"it unpacks to more than the limit of {self.max_unpacked_mb:,} MB"
            raise ReadError(cause, remedy=how_to_raise("max_unpacked_mb"))

    def check_dimensions(self, rows: int, columns: int) -> None:
        if max(rows, columns) > min(self.max_dimension, 2**31 - 2):
            raise ReadError(
                f"it declares {rows:,} × {columns:,}, above the limit of "
                f"{self.max_dimension:,} rows or columns",
                remedy=how_to_raise("max_dimension"),
            )

    def check_nesting(self, depth: int) -> None:
        if depth > self.max_nesting:
            cause = f"archives are nested deeper than the limit of {self.max_nesting}"
            raise ReadError(cause, remedy=how_to_raise("max_nesting"))


def variable_of(limit: str) -> str:
    return f"GNVIZ_{limit.upper()}"


def flag_of(limit: str) -> str:
    return "--" + limit.replace("_", "-")


def how_to_raise(limit: str) -> str:
    return f"If the file is sound, raise the limit with {flag_of(limit)} or {variable_of(limit)}."
