"""Times commands in turns, so that a change in the machine's load falls on all of them."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]


@dataclass
class Job:
    name: str
    command: Command
    says: str = ""
    """What the end of its output must hold, so that a job which failed is not timed."""
    before: Callable[[], object] = lambda: None
    times_itself: bool = False


@dataclass
class Cost:
    seconds: float
    megabytes: float


def cost_of(job: Job) -> Cost:
    job.before()
    with tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        process = subprocess.Popen(job.command, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        output.seek(max(0, output.tell() - 100_000))
        text = output.read().decode(errors="replace")
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1) or job.says not in text:
        sys.exit(f"{job.name} did not say {job.says!r}: {text[-500:]}")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(float(text.split()[-1]) if job.times_itself else seconds, peak_bytes / 1e6)


def compare(title: str, rounds: int, jobs: list[Job]) -> None:
    """Prints each job's median time, its ratio to the first job's, and its peak memory. The first round warms up."""
    costs = [[cost_of(job) for job in jobs] for _ in range(rounds + 1)][1:]
    print(f"\n{title}\n\n| | Seconds | Ratio | Range of ratios | Peak MB |\n|---|--:|--:|--:|--:|")
    for index, job in enumerate(jobs):
        ratios = [turn[index].seconds / turn[0].seconds for turn in costs]
        seconds = statistics.median(turn[index].seconds for turn in costs)
        megabytes = max(turn[index].megabytes for turn in costs)
        spread = f"{min(ratios):.2f} to {max(ratios):.2f}"
        print(
            f"| {job.name} | {seconds:.3f} | {statistics.median(ratios):.2f} | {spread} | {megabytes:.0f} |", flush=True
        )
