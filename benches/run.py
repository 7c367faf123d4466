"""Measures listv beside a peer and prints the tables of docs/performance.md. For Linux and macOS."""

import argparse
import itertools
import os
import random
import shlex
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import load
import search
import slips
import system
from measure import Command, Job, compare

HERE = Path(__file__).resolve().parent
PEER = [sys.executable, str(HERE / "peer.py")]
PARTS = "check diff forms prepare tables slips faults reuse heard register bureau search serve scale".split()
NAME, CALL_SIGN, MMSI, GENERAL_CLASS, OWNER, TONNAGE = 1, 2, 4, 11, 20, 25

Edit = Callable[[list[str]], dict[int, str]]
FAULTS: dict[str, Edit] = {
    "errors in every record": lambda _: {GENERAL_CLASS: "ZZ", TONNAGE: "LC 109"},
    "accents in every name": lambda values: {NAME: "SÃO " + values[NAME]},
    "one MMSI for all": lambda _: {MMSI: "244101000"},
}


def records(path: Path) -> Iterator[list[str]]:
    with path.open(newline="", encoding="utf-8") as file:
        yield from (line.split(";") for line in file)


def edited(values: list[str], edit: Edit) -> str:
    for position, value in edit(values).items():
        values[position] = value
    return ";".join(values)


class Benchmark:
    def __init__(self, options: argparse.Namespace) -> None:
        self.listv: Path = options.listv.resolve()
        self.folder: Path = options.folder
        self.count: int = options.records
        self.rounds: int = options.rounds
        self.generator: Path = options.generator
        self.peers: list[str] = options.peer or [shlex.join([*PEER, name]) for name in ("duckdb", "polars")]
        self.folder.mkdir(parents=True, exist_ok=True)
        self.old, self.new = self.editions(self.count)

    def editions(self, count: int) -> tuple[Path, Path]:
        old, new = (self.folder / f"{name}-{count}.txt" for name in ("old", "new"))
        if not new.exists():
            subprocess.run([sys.executable, self.generator, str(count), old, new], check=True)
        return old, new

    def derived(self, name: str, source: Path, count: int, edit: Edit = lambda _: {}) -> Path:
        path = self.folder / f"{name.replace(' ', '-')}-{source.name}"
        if not path.exists():
            with path.open("w", newline="", encoding="utf-8") as file:
                file.writelines(edited(values, edit) for values in itertools.islice(records(source), count))
        return path

    def call(self, *arguments: str | Path) -> None:
        subprocess.run([self.listv, *arguments], check=True, capture_output=True)

    def converted(self, source: Path, extension: str) -> Path:
        path = source.with_suffix(f".{extension}")
        if not path.exists():
            self.call("convert", source, "-o", path)
        return path

    def peer_jobs(self, *arguments: str | Path) -> list[Job]:
        commands = map(shlex.split, self.peers)
        return [Job(Path(words[-1]).name, [*words, *arguments], times_itself=True) for words in commands]

    def checking(self, name: str, path: Path, count: int) -> Job:
        return Job(name, [self.listv, "check", path], f"{count:,} accepted, 0 rejected")

    def diffing(self, name: str, count: int) -> Job:
        says = f"{count // 50:,} added, {count // 50:,} suppressed, {count // 25:,} modified"
        return Job(name, [self.listv, "diff", *self.editions(count)], says)

    def check(self) -> None:
        jobs = [self.checking("`listv check`", self.old, self.count), *self.peer_jobs("check", self.old)]
        compare("Check", self.rounds, [*jobs, Job("`wc -l`", ["wc", "-l", self.old])])

    def diff(self) -> None:
        jobs = [self.diffing("`listv diff`", self.count), *self.peer_jobs("diff", self.old, self.new)]
        compare("Diff", self.rounds, [*jobs, Job("`wc -l`", ["wc", "-l", self.old, self.new])])

    def forms(self) -> None:
        jobs = [self.checking("`listv check`", self.old, self.count)]
        jobs += [self.checking(f"of {form}", self.converted(self.old, form), self.count) for form in ("csv", "json")]
        jobs.append(Job("`listv fix`, discarded", [self.listv, "fix", self.old, "-o", os.devnull]))
        jobs.append(Job("`listv fix`, to a file", [self.listv, "fix", self.old, "-o", self.folder / "fixed.txt"]))
        compare("Other forms", self.rounds, jobs)
        workbook = self.converted(self.derived("fifth", self.old, self.count // 5), "xlsx")
        peer = Job("Polars' `read_excel`", [*PEER, "polars", "read", workbook], times_itself=True)
        compare("Workbook", self.rounds, [self.checking("`listv check`", workbook, self.count // 5), peer])

    def preparing(self, name: str, count: int) -> Job:
        old, new = self.editions(count)
        files: list[str | Path] = [self.converted(new, "csv"), "--against", old, "-o", self.folder / "submission.txt"]
        return Job(name, [self.listv, "prepare", *files], f"{count // 25:,} modified")

    def prepare(self) -> None:
        same_files = Job(
            "`listv diff` of the same files", [self.listv, "diff", self.old, self.converted(self.new, "csv")]
        )
        jobs = [same_files, self.preparing("`listv prepare`", self.count), self.diffing("of notifications", self.count)]
        compare("Prepare", 3, jobs)

    def tables(self) -> None:
        # In a process of its own, since every job's peak memory would start from this one's.
        with ProcessPoolExecutor(1) as pool:
            four, flat = pool.submit(system.write, self.new).result()
        links = self.folder / "links.txt"
        rest: list[str | Path] = [*system.OPTIONS, "--against", self.old, "-o", self.folder / "submission.txt"]
        keyed = [self.listv, "prepare", *four, *rest, "--key", "Ship ID"]
        says = f"{self.count // 25:,} modified"
        jobs = [
            Job("one flat table", [self.listv, "prepare", flat, *rest], says),
            Job("four tables", keyed, says),
            Job("with last month's links", [*keyed, "--links", links], says),
        ]
        links.unlink(missing_ok=True)
        compare("Prepare from a licence system", 3, jobs)

    def slips(self) -> None:
        for shape, (_, _, outcome) in slips.SHAPES.items():
            jobs = []
            for count in (self.count // 50, self.count // 5):
                export, edition = slips.write(self.folder, shape, count)
                files: list[str | Path] = [export, "--against", edition, "-o", self.folder / "submission.txt"]
                command = [self.listv, "prepare", *files, "--whole-fleet", "--force"]
                jobs.append(Job(f"{count:,} rows", command, outcome))
            compare(f"Prepare with {shape}", 3, jobs)

    def search(self) -> None:
        varied = self.derived("varied", self.old, self.count, lambda values: {NAME: search.name_for(values[MMSI])})
        sample = itertools.islice(records(varied), 0, None, max(1, self.count // 500))
        ships = [search.Ship(values[NAME], values[CALL_SIGN], values[MMSI]) for values in sample]
        search.run(self.listv, self.loaded_register("varied.db", varied), ships)

    def faults(self) -> None:
        checks, diffs = [self.checking("clean", self.old, self.count)], [self.diffing("clean", self.count)]
        for (name, edit), count in itertools.product(FAULTS.items(), [self.count, self.count // 4]):
            old, new = (self.derived(name, path, count, edit) for path in self.editions(count))
            checks.append(Job(f"{name}, {count:,}", [self.listv, "check", old], f"{count:,} records: "))
            diffs.append(Job(f"{name}, {count:,}", [self.listv, "diff", old, new], f"{count * 47 // 50:,} unchanged"))
        name, edit = list(FAULTS.items())[1]
        accented = self.derived(name, self.old, self.count, edit)
        checks.append(
            Job(f"{name}, all listed as JSON", [self.listv, "check", accented, "--format", "json"], "summary")
        )
        diffs.append(Job("every ship renamed", [self.listv, "diff", self.old, accented], f"{self.count:,} modified"))
        compare("Check of faulty files", min(self.rounds, 5), checks)
        compare("Diff of faulty editions", min(self.rounds, 5), diffs)

    def reuse(self) -> None:
        editions = [f"{2010 + index}={path}" for index, path in enumerate([self.old, self.new] * 5)]
        reuse = Job("`listv reuse`, ten editions", [self.listv, "reuse", *editions], "waiting")
        compare("Reuse", 1, [self.diffing("`listv diff`", self.count), reuse])

    def heard(self) -> None:
        """An AIS extract of ten times as many lines as an edition has, from a fifth of its ships."""
        extract, alike = self.folder / f"ais-{self.count}.csv", self.folder / f"as-large-as-ais-{self.count}.txt"
        if not alike.exists():
            ships = itertools.islice(records(self.old), self.count // 5)
            rows = [f"{ship[MMSI]},2019-06-01T06:00:02,52.46,4.55,11.2,87.0,{ship[NAME]},70\n" for ship in ships]
            with extract.open("w", encoding="utf-8") as file:
                file.write("MMSI,BaseDateTime,LAT,LON,SOG,COG,VesselName,VesselType\n")
                for _ in range(50):
                    random.Random(file.tell()).shuffle(rows)
                    file.writelines(rows)
            count = self.count * extract.stat().st_size // self.old.stat().st_size // 100 * 100
            self.editions(count)[0].rename(alike)
            (self.folder / f"new-{count}.txt").unlink()
        small = self.derived("hundred", self.old, 100)
        asking: Command = [self.listv, "reuse", f"2019={small}", "--heard", f"2019={extract}", "--mmsi", "244000001"]
        jobs = [
            Job("`check` of as many bytes", [self.listv, "check", alike], "records: "),
            Job("`--heard`", asking, "asked"),
        ]
        compare(f"An AIS extract of {self.count * 10:,} lines", min(self.rounds, 5), jobs)

    def empty_register(self, name: str) -> Path:
        for file in self.folder.glob(f"{name}*"):
            file.unlink()
        self.call("register", "init", self.folder / name)
        return self.folder / name

    def loaded_register(self, name: str, edition: Path) -> Path:
        register = self.empty_register(name)
        self.call("register", "load", register, edition, "--date", "2020-01-01")
        return register

    def register(self) -> None:
        plain, large = self.folder / "plain.db", self.folder / "large.db"
        columns = ", ".join(f"c{position}" for position in range(32))
        indexes = [f"CREATE INDEX i{position} ON ship (c{position})" for position in (NAME, CALL_SIGN, MMSI)]
        script = [f"CREATE TABLE ship ({columns})", ".separator ;", f".import {self.old} ship", *indexes]
        shell = ["sqlite3", str(plain), *script, "SELECT count(*) FROM ship"]
        loading = [str(self.listv), "register", "load", str(large), str(self.old), "--date", "2020-01-01"]
        jobs = [
            Job("sqlite3: `.import` and three indexes", shell, str(self.count), lambda: plain.unlink(missing_ok=True)),
            Job("`listv register load`", loading, f"{self.count:,} stations", lambda: self.empty_register("large.db")),
        ]
        compare("Load", min(self.rounds, 3), jobs)

        tenth = self.derived("tenth", self.old, self.count // 10)
        registers = {self.count // 10: self.loaded_register("small.db", tenth), self.count: large}
        sample = list(itertools.islice(records(tenth), 0, None, max(1, self.count // 10_000)))
        changes, turns = self.folder / "changes.txt", itertools.count()

        def write_changes() -> None:
            change = {0: "M", OWNER: f"OWNER {next(turns)}"}
            changes.write_bytes("".join(edited(values, lambda _: change) for values in sample).encode())

        for title, verb, argument, says in [
            (f"Ingest of {len(sample):,} records", "ingest", str(changes), f"{len(sample):,} modified"),
            ("Look-up by MMSI", "find", sample[-1][MMSI], "1 station found"),
        ]:
            jobs = [
                Job(f"{count:,} stations", [self.listv, "register", verb, path, argument], says, write_changes)
                for count, path in registers.items()
            ]
            compare(title, 3 * self.rounds, jobs)
        size = large.stat().st_size
        self.call("register", "publish", large)
        print(f"\nThe register has {size / 1e6:.0f} MB. Publishing adds {large.stat().st_size - size} bytes.")

    def bureau(self) -> None:
        large, small = self.folder / "bureau.db", self.loaded_register("few.db", self.derived("hundred", self.old, 100))
        self.empty_register("bureau.db")
        register: Command = [self.listv, "register"]
        load = Job("`load`", [*register, "load", large, self.old, "--date", "2020-01-01"], "stations")
        load.before = lambda: self.empty_register("bureau.db")
        migrate = Job(
            "`migrate`", [*register, "migrate", large, "--layout", HERE.parent / "samples/layout.csv"], "layout"
        )
        compare("Migration", 1, [load, migrate])
        export = Job("`export`", [*register, "export", large, "-o", self.folder / "export.txt"])
        compare("Statistics", min(self.rounds, 3), [export, Job("`stats`", [*register, "stats", large], "stations")])
        inbox = self.folder / "inbox" / "HOL"
        inbox.mkdir(parents=True, exist_ok=True)
        for number in range(1000):
            (inbox / f"{number}.csv").write_text(f"Name,MMSI,Area\nNEW {number},{307_000_001 + number},ABW\n")
        jobs = []
        for path, name in [(small, "100 stations"), (large, f"{self.count:,} stations")]:
            shutil.rmtree(self.folder / f"replies-{path.stem}", ignore_errors=True)
            command: Command = [
                *register,
                "inbox",
                path,
                inbox.parent,
                "--replies",
                self.folder / f"replies-{path.stem}",
            ]
            subprocess.run(command, check=False, capture_output=True)
            jobs.append(Job(name, command, "1,000 skipped"))
        compare("An inbox run that skips 1,000 files", 3 * self.rounds, jobs)

    def serve(self) -> None:
        sample = list(itertools.islice(records(self.old), 0, None, 97))
        queries = {
            "MMSI": [values[MMSI] for values in sample],
            "call sign": [values[CALL_SIGN] for values in sample],
            "name": [values[NAME] for values in sample],
            "part of a name": [values[NAME][2:9] for values in sample],
        }
        # This MID is an area's, which no generated ship has.
        ships = (
            f"A;NEW {number};;;{307_000_001 + number};;;HOL;ABW{';' * 23}\r\n" for number in range(self.count // 10)
        )
        load.run(self.listv, self.loaded_register("served.db", self.old), "HOL", "".join(ships).encode(), queries)

    def scale(self) -> None:
        counts = [self.count, self.count * 10]
        compare("Check at scale", 3, [self.checking(f"{count:,}", self.editions(count)[0], count) for count in counts])
        compare("Diff at scale", 3, [self.diffing(f"{count:,}", count) for count in counts])
        compare("Prepare at scale", 1, [self.preparing(f"{count:,}", count) for count in counts])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=PARTS[:-1], help=f"of {', '.join(PARTS)}; all but scale by default")
    parser.add_argument("--records", type=int, default=1_000_000, help="a multiple of 100")
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("--listv", type=Path, default=HERE.parent / "target/release/listv")
    parser.add_argument("--folder", type=Path, default=HERE.parent / "target/bench", help="keeps the generated files")
    parser.add_argument("--generator", type=Path, default=HERE / "generate.py", help="a script like generate.py")
    parser.add_argument("--peer", action="append", help="a command like `python3 peer.py duckdb`; may be repeated")
    options = parser.parse_args()
    if not set(options.parts) <= set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    if "register" in options.parts and not shutil.which("sqlite3"):
        parser.error("the part `register` needs the sqlite3 shell")
    benchmark = Benchmark(options)
    for part in options.parts:
        getattr(benchmark, part)()


if __name__ == "__main__":
    main()
