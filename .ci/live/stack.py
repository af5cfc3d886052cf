"""A broker, workers and other servers as real processes on loopback, for the length of a check."""

import json
import os
import socket
import subprocess
import tempfile
import time
import urllib.request
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path

from samples import Case, Record

ROOT = Path(__file__).resolve().parents[2]
PACKAGE = ROOT / os.environ.get("WAYBILL_PACKAGE", "worker/cli/target/waybill")
EXAMPLES = ROOT / "schemas/examples"

# These JVMs live for seconds, in which the optimising compiler only takes cores.
ENVIRONMENT = {
    **os.environ,
    "JAVA_OPTS": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g",
    "WAYBILL_SKIP_WARM_UP": "true",
}
PATIENCE_SECONDS = 120


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


def get(url: str) -> str:
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url, timeout=10) as page:
        return page.read().decode()


class Stack(ExitStack):
    """Starts a broker. Closing ends every process that it started."""

    def __init__(self) -> None:
        super().__init__()
        self.folder = Path(self.enter_context(tempfile.TemporaryDirectory(prefix="waybill-")))
        self.logs: dict[subprocess.Popen[bytes], Path] = {}
        port = free_port()
        self.servers = f"127.0.0.1:{port}"
        self.start(
            PACKAGE / "bin/waybill", "broker", "--port", port, "--data-dir", self.folder / "kafka"
        )

    def start(self, *command: object, heap: str = "1g") -> None:
        log = self.folder / f"{len(self.logs)}.log"
        environment = {**ENVIRONMENT, "JAVA_OPTS": f"{ENVIRONMENT['JAVA_OPTS']} -Xmx{heap}"}
        with log.open("wb") as output:
            process = subprocess.Popen(
                list(map(str, command)), stdout=output, stderr=output, env=environment
            )
        self.logs[process] = log
        self.callback(process.wait)
        self.callback(process.kill)

    def start_worker(self, *options: object, package: Path = PACKAGE, heap: str = "1g") -> str:
        """Returns its HTTP address at once; see await_ready."""
        port = free_port()
        self.start(*self.command("worker", "--http-port", port, *options, package=package), heap=heap)
        return f"127.0.0.1:{port}"

    def await_ready(self, worker: str) -> None:
        self.until(f"{worker} is ready", lambda: get(f"http://{worker}/health/ready"))

    def run(self, *arguments: object, status: int = 0, package: Path = PACKAGE) -> str:
        """Runs a waybill command against the broker, and returns its standard output."""
        return run(*self.command(*arguments, package=package), status=status)

    def write(self, cases: Sequence[Case]) -> list[Path]:
        files = [self.folder / f"{number}.json" for number in range(len(cases))]
        for file, case in zip(files, cases):
            file.write_text(json.dumps(case.problem))
        return files

    def submit(
        self, cases: Sequence[Case], *options: object, status: int = 0, package: Path = PACKAGE
    ) -> list[Record]:
        command = ["submit", "--wait", "--format=json", *options, *self.write(cases)]
        lines = self.run(*command, status=status, package=package)
        return [json.loads(line) for line in lines.splitlines()]

    def command(self, *arguments: object, package: Path = PACKAGE) -> list[object]:
        return [package / "bin/waybill", *arguments, "--bootstrap-servers", self.servers]

    def until(self, what: str, holds: Callable[[], object]) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while time.monotonic() < deadline and all(p.poll() is None for p in self.logs):
            try:
                if holds():
                    return
            except OSError:
                pass  # Not listening yet, or not ready.
            time.sleep(0.2)
        logs = "".join(f"\n{p.args}:\n{log.read_text()[-2000:]}" for p, log in self.logs.items())
        raise AssertionError(f"gave up waiting until {what}{logs}")


def run(*command: object, status: int = 0) -> str:
    done = subprocess.run(
        list(map(str, command)),
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        env=ENVIRONMENT,
        timeout=PATIENCE_SECONDS,
    )
    if done.returncode != status:
        raise AssertionError(
            f"{command} exited with {done.returncode}:\n{done.stdout}{done.stderr}"
        )
    return done.stdout
