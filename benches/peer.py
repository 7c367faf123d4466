"""The peers: peer.py duckdb|polars check FILE, peer.py duckdb|polars diff OLD NEW, or peer.py polars read XLSX.

They do less than listv and only count: a few patterns, the MID and repeated identities, or a join on the
MMSI. The last line is the time in seconds, without the start of Python and the peer.
"""

import sys
import time
from collections.abc import Callable

import duckdb
import polars as pl
from generate import TABLES

FIELDS = ["ac", *(f"n{number}" for number in [*range(1, 26), 29, 30, 31, 26, 27, 28])]
SHAPES = {
    "ac": "A|M|S",
    "n1": "[ -`]{1,50}",
    "n2": "[0-9A-Z]{1,7}",
    "n4": r"\d{9}",
    "n5": r"[-/,\d]+",
    "n11": "[A-Z]{2}",
    "n17": "[S-V]{1,4}",
    "n18": r"[A-Z]{2}\d\d",
    "n25": r"\d+[.,]?\d*",
    "n30": r"\d{1,4}",
}


def records(path: str) -> duckdb.DuckDBPyRelation:
    columns = dict.fromkeys(FIELDS, "text")
    return duckdb.read_csv(path, sep=";", quotechar="", header=False, auto_detect=False, columns=columns)


def duckdb_check(path: str) -> object:
    records(path).create_view("ships")
    duckdb.read_csv(str(TABLES / "mids.csv"), all_varchar=True).create_view("mids")
    misshapen = " OR ".join(f"NOT ({field} SIMILAR TO '{shape}')" for field, shape in SHAPES.items())
    query = f"""SELECT count_if({misshapen} OR length(n26) > 200 OR holder != n7),
        count(DISTINCT n2), count(DISTINCT n4)
        FROM ships LEFT JOIN (SELECT mid, min(administration) AS holder FROM mids GROUP BY mid) ON left(n4, 3) = mid"""
    return duckdb.execute(query).fetchone()


def duckdb_diff(old: str, new: str) -> object:
    records(old).create_view("earlier")
    records(new).create_view("later")
    differs = " OR ".join(f"earlier.{field} IS DISTINCT FROM later.{field}" for field in FIELDS)
    query = f"""SELECT count(*) - count(earlier.ac), count(*) - count(later.ac),
        count_if(earlier.ac = later.ac AND ({differs}))
        FROM earlier FULL JOIN later ON earlier.n4 = later.n4"""
    return duckdb.execute(query).fetchone()


def frame(path: str) -> pl.LazyFrame:
    return pl.scan_csv(path, separator=";", quote_char=None, has_header=False, schema=dict.fromkeys(FIELDS, pl.String))


def polars_check(path: str) -> object:
    mids = pl.scan_csv(TABLES / "mids.csv", infer_schema=False).group_by("mid").agg(pl.min("administration"))
    ships = frame(path).join(mids, how="left", left_on=pl.col("n4").str.head(3), right_on="mid")
    misshapen = [pl.col(field).str.contains(f"^({shape})$").not_() for field, shape in SHAPES.items()]
    is_faulty = pl.any_horizontal(
        *misshapen, pl.col("n26").str.len_bytes() > 200, pl.col("administration") != pl.col("n7")
    )
    return ships.select(is_faulty.sum(), pl.n_unique("n2", "n4")).collect(engine="streaming").row(0)


def polars_diff(old: str, new: str) -> object:
    both = frame(old).join(frame(new), on="n4", how="full", suffix="_later")
    differs = pl.any_horizontal(pl.col(field).ne_missing(pl.col(f"{field}_later")) for field in FIELDS)
    modified = (differs & (pl.col("ac") == pl.col("ac_later"))).sum().alias("modified")
    return both.select(pl.col("ac", "ac_later").null_count(), modified).collect(engine="streaming").row(0)


def polars_read(path: str) -> object:
    return pl.read_excel(path, infer_schema_length=0).height


JOBS: list[Callable[..., object]] = [duckdb_check, duckdb_diff, polars_check, polars_diff, polars_read]

if __name__ == "__main__":
    job = next(job for job in JOBS if job.__name__ == "_".join(sys.argv[1:3]))
    started = time.perf_counter()
    print(job(*sys.argv[3:]))
    print(time.perf_counter() - started)
