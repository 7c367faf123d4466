"""Writes country_names.csv from the Unicode CLDR, as Babel carries it.

Each territory gets its name in the ITU's six languages and in its own official ones.
"""

import csv
from pathlib import Path

from babel import Locale, UnknownLocaleError
from babel.languages import get_official_languages

ITU_LANGUAGES = ("en", "fr", "es", "ru", "ar", "zh")


def names(territory: str) -> list[str]:
    found: list[str] = []
    for language in (*ITU_LANGUAGES, *get_official_languages(territory, de_facto=True)):
        try:
            name = Locale.parse(language).territories.get(territory)
        except UnknownLocaleError:
            continue
        if name and name not in found:
            found.append(name)
    return found


def main() -> None:
    folder = Path(__file__).parent
    with (folder / "tables" / "symbols.csv").open(encoding="utf-8") as symbols:
        territories = sorted({row["iso_alpha2"] for row in csv.DictReader(symbols)} - {""})
    lines = [f"{territory},{'|'.join(names(territory))}\n" for territory in territories]
    (folder / "country_names.csv").write_text("iso_alpha2,names\n" + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
