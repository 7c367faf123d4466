"""An edition as a licence system would export it: in four tables with a key, and in one flat table."""

import csv
from contextlib import ExitStack
from pathlib import Path

FIELDS = [*range(1, 26), 29, 30, 31, 26, 27, 28]
OF_SHIP = [1, 2, 4, 7, 9, 10, 11, 12, 13, 15, 17, 18, 20, 23, 24, 25, 30, 31]
OF_CONTACT = [26, 27]
DATES = ["Valid from", "Valid to"]
HEADINGS = {
    "ships": ["Ship ID", *(f"Field {field}" for field in OF_SHIP)],
    "licences": ["Ship ID", *DATES],
    "contacts": ["Ship ID", *(f"Field {field}" for field in OF_CONTACT)],
    "equipment": ["Ship ID", "Field 5"],
    "flat": [*(f"Field {field}" for field in [*OF_SHIP, *OF_CONTACT, 5]), *DATES],
}
OPTIONS = ["--valid-from", DATES[0], "--valid-until", DATES[1], "--date", "2026-01-31"]


def write(edition: Path) -> tuple[list[Path], Path]:
    """Returns the four tables and the flat one. Each of the four has its rows in an order of its own."""
    paths = {name: edition.with_name(f"{name}-{edition.stem}.csv") for name in HEADINGS}
    if not paths["flat"].exists():
        lines = edition.read_text("utf-8").splitlines()
        with ExitStack() as stack:
            for step, name in zip((1, 7919, 104_729, 1_299_709, 1), HEADINGS, strict=True):
                writer = csv.writer(stack.enter_context(paths[name].open("w", newline="", encoding="utf-8")))
                writer.writerow(HEADINGS[name])
                for place in range(len(lines)):
                    key = place * step % len(lines)
                    writer.writerows(rows(name, str(key + 1), lines[key]))
    return [path for name, path in paths.items() if name != "flat"], paths["flat"]


def rows(table: str, key: str, line: str) -> list[list[str]]:
    values = dict(zip(FIELDS, line.split(";")[1:], strict=True))
    ship, contact = ([values[field] for field in fields] for fields in (OF_SHIP, OF_CONTACT))
    dates = ["2020-03-01", "2030-02-28"]
    return {
        "ships": [[key, *ship]],
        "licences": [[key, *dates]],
        "contacts": [[key, *contact]],
        "equipment": [[key, number] for number in values[5].split(",") if number],
        "flat": [[*ship, *contact, values[5], *dates]],
    }[table]
