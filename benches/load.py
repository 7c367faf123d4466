"""A bounded load on a server that this module starts on loopback: 50 clients, while a submission is ingested."""

import asyncio
import itertools
import subprocess
import time
from base64 import b64encode
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import quote

CLIENTS = 50
LONGEST_SECONDS = 120
PASSWORD = "for the benchmark"
AUTHORIZATION = "Basic " + b64encode(f"bench:{PASSWORD}".encode()).decode()


async def status_of(reader: asyncio.StreamReader) -> int:
    head = (await reader.readuntil(b"\r\n\r\n")).lower()
    await reader.readexactly(int(head.split(b"content-length:")[1].split(b"\r")[0]))
    return int(head[9:12])


async def submit(port: int, body: bytes) -> int:
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    head = f"POST /api/submissions HTTP/1.1\r\nHost: localhost\r\nAuthorization: {AUTHORIZATION}\r\n"
    writer.write(f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body)
    status = await status_of(reader)
    writer.close()
    return status


async def client(port: int, paths: Iterator[str], ingest: asyncio.Task[int]) -> list[tuple[float, int]]:
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    answers = []
    while not ingest.done():
        started = time.perf_counter()
        writer.write(f"GET {next(paths)} HTTP/1.1\r\nHost: localhost\r\n\r\n".encode())
        status = await status_of(reader)
        answers.append((time.perf_counter() - started, status))
    writer.close()
    return answers


async def during_ingest(port: int, paths: list[str], body: bytes) -> list[tuple[float, int]]:
    ingest, turns = asyncio.create_task(submit(port, body)), itertools.cycle(paths)
    clients = asyncio.gather(*(client(port, turns, ingest) for _ in range(CLIENTS)))
    answers = await asyncio.wait_for(clients, LONGEST_SECONDS)
    if ingest.result() != 200:
        raise RuntimeError(f"the submission was answered with {ingest.result()}")
    return sorted(itertools.chain(*answers))


def run(listv: Path, register: Path, administration: str, submission: bytes, queries: dict[str, list[str]]) -> None:
    account = [str(listv), "register", "account", "add", str(register), "bench", "--administration", administration]
    subprocess.run(account, input=PASSWORD, text=True, check=True, capture_output=True)
    loads = {"a static page": ["/identify"]} | {
        f"search by {kind}": [f"/api/stations?q={quote(query)}" for query in values] for kind, values in queries.items()
    }
    print(f"\n{CLIENTS} clients during an ingest\n")
    print("| | Requests | Errors | Median, ms | 99th percentile, ms | Ratio |\n|---|--:|--:|--:|--:|--:|")
    command = [str(listv), "serve", "--register", str(register), "--listen", "127.0.0.1:0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout
            port, floor = int(server.stdout.readline().rsplit(":", 1)[1]), 0.0
            for name, paths in loads.items():
                answers = asyncio.run(during_ingest(port, paths, submission))
                subprocess.run([listv, "register", "undo", register], check=True, capture_output=True)
                median, slow = (answers[len(answers) * percent // 100][0] * 1000 for percent in (50, 99))
                errors, floor = sum(status != 200 for _, status in answers), floor or slow
                print(
                    f"| {name} | {len(answers)} | {errors} | {median:.1f} | {slow:.1f} | {slow / floor:.1f} |",
                    flush=True,
                )
        finally:
            server.terminate()
