"""Writes two editions of made-up ships: generate.py RECORDS OLD NEW.

Every record is valid and nearly full. NEW is in another order, with 2 % of the ships suppressed,
2 % added and 4 % modified. The same arguments give the same bytes.
"""

import csv
import random
import sys
from pathlib import Path
from string import ascii_uppercase

TABLES = Path(__file__).resolve().parent.parent / "grammar" / "tables"
BIRDS = "TERN SKUA AUK PETREL FULMAR GANNET CURLEW EIDER PLOVER GREBE ALBATROSS SHEARWATER HERON".split()
TRAITS = "GREY ARCTIC LITTLE GREAT ROYAL SOOTY WANDERING SOUTHERN BOLD SWIFT CRESTED RED PALE".split()
CALL_SIGNS_PER_SERIES = 26 * 8000

Flag = tuple[str, str, str]


def table(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((TABLES / name).read_text("utf-8").splitlines()))


def flags() -> list[Flag]:
    """A symbol, a MID and the two characters of a whole series, once for each administration."""
    series = {
        row["symbol"]: row["first"][:2]
        for row in table("call_sign_series.csv")
        if row["first"].endswith("A") and row["last"].endswith("Z")
    }
    mids = {row["area"]: row["mid"] for row in table("mids.csv") if row["area"] == row["administration"]}
    return [(symbol, mid, series[symbol]) for symbol, mid in mids.items() if symbol in series]


FLAGS = flags()


def ship(number: int, is_sold: bool = False) -> str:
    """The line of one ship. No two numbers share an identity."""
    serial, flag = divmod(number, len(FLAGS))
    if serial >= CALL_SIGNS_PER_SERIES:
        raise ValueError("there are not enough call signs for so many ships")
    symbol, mid, series = FLAGS[flag]
    dice = random.Random(number)
    mmsi = f"{mid}{(serial * 104_729 + 7) % 1_000_000:06}"
    is_merchant = dice.random() < 0.4
    values = {
        1: f"{dice.choice(TRAITS)} {dice.choice(BIRDS)} {dice.randrange(1, 500)}",
        2: f"{series}{ascii_uppercase[serial % 26]}{2000 + serial // 26}",
        4: mmsi,
        5: f"4{mmsi[:6]}10,77{dice.randrange(10**7):07}" if is_merchant else "",
        7: symbol,
        9: "4" if is_merchant else "",
        10: "BE2",
        11: "MM" if is_merchant else dice.choice(["PL", "FV"]),
        12: "CON" if is_merchant else dice.choice(["YAT", "PH", "MTB,VLR"]),
        13: "CP",
        15: "HX",
        17: "TUV" if is_merchant else "V",
        18: "NL01",
        20: f"{dice.choice(BIRDS)} {'HOLDINGS' if is_sold else 'LINES BV'}",
        23: mmsi,
        24: f"R{dice.randrange(10**6):06}",
        25: str(dice.randrange(8, 120_000)),
        26: f"DUTY OFFICER, {dice.choice(TRAITS)} QUAY {dice.randrange(1, 90)}, PORT {dice.choice(BIRDS)}",
        27: f"{'0' if dice.random() < 0.01 else '+31'}10{dice.randrange(10**7):07}",
        30: str(dice.randrange(1, 60)),
        31: "VHF DSC, NAVTEX",
    }
    return ";".join(["A", *(values.get(field, "") for field in [*range(1, 26), 29, 30, 31, 26, 27, 28])]) + "\r\n"


def write_editions(count: int, old: Path, new: Path) -> None:
    with old.open("w", newline="") as file:
        file.writelines(map(ship, range(count)))
    numbers = [count + number // 50 if number % 50 == 7 else number for number in range(count)]
    random.Random(count).shuffle(numbers)
    with new.open("w", newline="") as file:
        file.writelines(ship(number, is_sold=number % 25 == 3) for number in numbers)


if __name__ == "__main__":
    write_editions(int(sys.argv[1]), Path(sys.argv[2]), Path(sys.argv[3]))
