"""Exports in which a column has slipped by one row, or every ship has one name, each with its list."""

from collections.abc import Callable
from pathlib import Path

Ship = tuple[str, str, str]
"""The name, the call sign and the MMSI."""


def ship(number: int) -> Ship:
    call_sign = f"P{'ABCDEFGHI'[number // 8000 % 9]}{'ABCDEFGH'[number // 72_000]}{2000 + number % 8000}"
    return f"SHIP {number}", call_sign, str(245_000_001 + number)


def namesake(number: int) -> Ship:
    return "MARIA", *ship(number)[1:]


# For each: the listed ship, the exported one, and what the report must say.
SHAPES: dict[str, tuple[Callable[[int], Ship], Callable[[int], Ship], str]] = {
    "MMSIs slipped": (ship, lambda number: (*ship(number)[:2], ship(number + 1)[2]), " held back. "),
    "call signs slipped": (ship, lambda number: (ship(number)[0], ship(number + 1)[1], ship(number)[2]), " modified. "),
    "call signs slipped, the last held back": (
        ship,
        lambda number: (ship(number)[0], ship(number - 1)[1] if number else "?", ship(number)[2]),
        " held back. ",
    ),
    "one name, and new identities": (namesake, lambda number: namesake(number + 250_000), " added. "),
    "one name, and a tonnage": (namesake, namesake, " modified. "),
}


def write(folder: Path, shape: str, count: int) -> tuple[Path, Path]:
    """Returns the export and the list."""
    listed, exported, _ = SHAPES[shape]
    export, edition = (folder / f"slips-{list(SHAPES).index(shape)}-{count}.{ending}" for ending in ("csv", "txt"))
    rows = (f"{','.join(exported(number))},HOL,44\n" for number in range(count))
    export.write_text("Name,Call sign,MMSI,Flag,GT\n" + "".join(rows))
    stations = map(listed, range(count))
    edition.write_text("".join(f"A;{name};{sign};;{mmsi};;;HOL{';' * 24}\n" for name, sign, mmsi in stations))
    return export, edition
