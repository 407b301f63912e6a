"""Decimal text to floats, each exactly equal to Python's `float` of the same text.

Loops convert what they can prove right. Anything else (a fraction, an extreme exponent, a
typing error) is stored as a NaN that carries its position in the file, and `settle` deals with it.
"""

import math
import re
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from gnviz.formats.text import Text
from gnviz.support.arrays import Bytes, Floats, Longs
from gnviz.support.jit import helper
from gnviz.support.wording import quoted

PLUS, MINUS, POINT, ZERO, NINE = b"+-.09"
_E, _D, _I, _N, _F = b"edinf"
LOWER_CASE = 32

_RANGE = 250
_POWERS = [Fraction(10) ** exponent for exponent in range(-_RANGE, _RANGE + 1)]
_TEN_HIGH = np.array([float(power) for power in _POWERS])
_TEN_LOW = np.array([float(power - Fraction(float(power))) for power in _POWERS])
_EXACT_DIGITS = 15
_DEFERRED = 0x7FF8 << 48
_LENGTH_BITS = 11
_DECIMAL = re.compile(r"[-+]?((\d++\.?\d*+|\.\d++)([ed][-+]?\d++)?|inf(inity)?)", re.I | re.A)


class Numbers(NamedTuple):
    """One array, seen as floats and as bits."""

    values: Floats
    bits: Longs

    @classmethod
    def empty(cls, size: int) -> "Numbers":
        values = np.empty(size)
        return cls(values, values.view(np.int64))


@helper
def is_digit(byte: int) -> bool:
    return ZERO <= byte <= NINE


@helper
def store_number(numbers: Numbers, index: int, data: Bytes, start: int, end: int) -> None:
    value = _convert(data, start, end)
    if value == value:
        numbers.values[index] = value
    else:
        defer_number(numbers, index, start, end)


@helper
def defer_number(numbers: Numbers, index: int, start: int, end: int) -> None:
    numbers.bits[index] = _DEFERRED | (start << _LENGTH_BITS) | min(end - start, 2047)


@helper
def store_finite(numbers: Numbers, index: int, data: Bytes, start: int, end: int) -> None:
    """Defer an infinity too, so that `settle` can refuse it with its line."""
    store_number(numbers, index, data, start, end)
    if abs(numbers.values[index]) == math.inf:
        defer_number(numbers, index, start, end)


def settle(values: Floats, text: Text, *, finite: bool) -> None:
    """Replace every deferred number by its value, or raise a `ReadError` for the first bad one."""
    deferred = np.flatnonzero(np.isnan(values))
    for index, bits in zip(deferred, values.view(np.int64)[deferred].tolist(), strict=True):
        start, length = divmod(bits & ~_DEFERRED, 2**_LENGTH_BITS)
        word = text.between(start, start + length)
        value = parse_number(word) if length < 2047 else None
        if value is None:
            comma = re.fullmatch(r"[-+]?\d*+,\d[\d,.eE+-]*+", word)
            remedy = "Write numbers with a decimal point and no commas." if comma else ""
            raise text.error(start, f"{quoted(word)} is not a number", remedy)
        if finite and math.isinf(value):
            raise text.error(start, f"the coefficient {quoted(word)} is infinite")
        values[index] = value


def parse_number(word: str) -> float | None:
    """A decimal (with E or Fortran's D), an infinity or a fraction; None for anything else."""
    if _DECIMAL.fullmatch(word):
        return float(word.lower().replace("d", "e"))
    if re.fullmatch(r"[-+]?\d{1,300}/0{0,9}[1-9]\d{0,300}", word, re.A):
        return float(Fraction(word))
    return None


@helper
def _convert(data: Bytes, at: int, end: int) -> float:
    """The correctly rounded value, or NaN."""
    sign = -1.0 if data[at] == MINUS else 1.0
    if data[at] == MINUS or data[at] == PLUS:
        at += 1
    if end - at == 3 and data[at] | LOWER_CASE == _I and data[at + 1] | LOWER_CASE == _N:
        return sign * math.inf if data[at + 2] | LOWER_CASE == _F else math.nan

    # The digits are head × 10^tail_digits + tail, both exact as floats.
    head, tail, tail_digits, digits, decimals, past_point = 0, 0, 0, 0, 0, False
    while at < end and (is_digit(data[at]) or (data[at] == POINT and not past_point)):
        if data[at] == POINT:
            past_point = True
        elif tail_digits == _EXACT_DIGITS:
            return math.nan
        else:
            if head < 10 ** (_EXACT_DIGITS - 1):
                head = 10 * head + (data[at] - ZERO)
            else:
                tail, tail_digits = 10 * tail + (data[at] - ZERO), tail_digits + 1
            digits += 1
            decimals += past_point
        at += 1
    exponent = -decimals
    if at < end:
        exponent += _exponent(data, at, end)
    if digits == 0 or abs(exponent) > _RANGE:
        return math.nan
    if tail == 0 and abs(exponent + tail_digits) <= 22:
        # Both operands are exact, so one rounding gives the right answer (Clinger, 1990).
        exponent += tail_digits
        power = float(_TEN_HIGH[_RANGE + abs(exponent)])
        return sign * (head * power if exponent >= 0 else head / power)
    return sign * _scaled(float(head), float(tail), tail_digits, exponent)


@helper
def _exponent(data: Bytes, at: int, end: int) -> int:
    """The value of `e-12`; far out of range if the text is anything else."""
    invalid = 10**9
    if data[at] | LOWER_CASE != _E and data[at] | LOWER_CASE != _D:
        return invalid
    at += 1
    negative = at < end and data[at] == MINUS
    if negative or (at < end and data[at] == PLUS):
        at += 1
    if not 0 < end - at <= 4:
        return invalid
    value = 0
    for byte in data[at:end]:
        if not is_digit(byte):
            return invalid
        value = 10 * value + (byte - ZERO)
    return -value if negative else value


@helper
def _scaled(head: float, tail: float, tail_digits: int, exponent: int) -> float:
    """The number in twice the precision, rounded once; NaN if it is too near a tie to tell."""
    shifted, low = _exact_product(head, float(_TEN_HIGH[_RANGE + tail_digits]))
    high = shifted + tail
    low += tail - (high - shifted)
    ten_high, ten_low = float(_TEN_HIGH[_RANGE + exponent]), float(_TEN_LOW[_RANGE + exponent])
    product, error = _exact_product(high, ten_high)
    error += high * ten_low + low * ten_high
    doubt = product * 2.0**-90
    below, above = product + (error - doubt), product + (error + doubt)
    return below if below == above else math.nan


@helper
def _exact_product(a: float, b: float) -> tuple[float, float]:
    """The rounded product and what rounding lost (Dekker, 1971)."""
    splitter = 2.0**27 + 1
    a_high, b_high = splitter * a - (splitter * a - a), splitter * b - (splitter * b - b)
    a_low, b_low, product = a - a_high, b - b_high, a * b
    return product, ((a_high * b_high - product) + a_high * b_low + a_low * b_high) + a_low * b_low
