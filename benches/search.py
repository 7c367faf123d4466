"""Times each kind of search, one request at a time, on a server that this module starts on loopback."""

import random
import subprocess
import time
from collections.abc import Callable
from http.client import HTTPConnection
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

SYLLABLES = [
    start + vowel + end
    for start in "B C D F G H K L M N P R S T V BR ST".split()
    for vowel in "AEIOU"
    for end in ("", "N", "R", "L")
]
COMMON_WORDS = "SEA STAR OCEAN LADY BLUE SPIRIT MARIA WIND".split()


class Ship(NamedTuple):
    name: str
    call_sign: str
    mmsi: str


def name_for(seed: str) -> str:
    """One or two made-up words, and in every third name a common one."""
    dice = random.Random(seed)
    words = ["".join(dice.choices(SYLLABLES, k=dice.randint(2, 3))) for _ in range(dice.randint(1, 2))]
    return " ".join(dice.choices(COMMON_WORDS, k=dice.random() < 1 / 3) + words)


QUERIES: dict[str, Callable[[Ship], str]] = {
    "an exact MMSI": lambda ship: ship.mmsi,
    "an exact name": lambda ship: ship.name,
    "a name with a wrong letter": lambda ship: ship.name[:-2] + "X" + ship.name[-1],
    "a name by ear": lambda ship: ship.name.replace("K", "C").replace("F", "PH").replace("I", "EE").replace("R", "RR"),
    "a name with a type word": lambda ship: "MOTOR VESSEL " + ship.name,
    "a name with a numeral": lambda ship: ship.name + " TWO",
    "a name and a MID": lambda ship: f"{ship.name} {ship.mmsi[:3]}",
    "an MMSI without one digit": lambda ship: ship.mmsi[:4] + ship.mmsi[5:],
    "a call sign with `?`": lambda ship: ship.call_sign[:1] + "?" + ship.call_sign[2:],
    "an MMSI with `*`": lambda ship: "*" + ship.mmsi[3:],
    "a name with `*`": lambda ship: ship.name[:3] + "*" + ship.name[-3:],
    "`*` alone": lambda _: "*",
}


def milliseconds(connection: HTTPConnection, query: str) -> float:
    started = time.perf_counter()
    connection.request("GET", f"/api/stations?q={quote(query)}")
    answer = connection.getresponse()
    answer.read()
    if answer.status != 200 and query != "*":
        raise RuntimeError(f"{query} was answered with {answer.status}")
    return (time.perf_counter() - started) * 1000


def run(listv: Path, register: Path, ships: list[Ship]) -> None:
    print("\nSearch\n\n| | Median, ms | 99th percentile, ms | Ratio |\n|---|--:|--:|--:|")
    command = [str(listv), "serve", "--register", str(register), "--listen", "127.0.0.1:0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout
            connection, floor = HTTPConnection("127.0.0.1", int(server.stdout.readline().rsplit(":", 1)[1])), 0.0
            turns = [[milliseconds(connection, query(ship)) for query in QUERIES.values()] for ship in ships]
            for name, times in zip(QUERIES, map(sorted, zip(*turns, strict=True)), strict=True):
                median, slow = (times[len(times) * percent // 100] for percent in (50, 99))
                floor = floor or slow
                print(f"| {name} | {median:.1f} | {slow:.1f} | {slow / floor:.1f} |", flush=True)
        finally:
            server.terminate()
