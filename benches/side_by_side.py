#!/usr/bin/env python3
"""Times `tariffcheck audit` on a shuffled usage table, beside DuckDB or at several sizes.

Builds the release binary, and sets up DuckDB in benches/.venv on first use. Needs a Unix.
"""

from __future__ import annotations

import argparse
import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
import venv
from dataclasses import dataclass, replace
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
DUCKDB = "duckdb==2.0.1"
RUN_SQL = "import sys, duckdb; duckdb.execute('SET enable_progress_bar = false;' + sys.argv[1])"
CALLS_AN_ACCOUNT = 100


@dataclass(frozen=True)
class Tariff:
    """The flags that name a plan, and the scripts that write and re-rate its calls."""

    flags: tuple[str, ...]
    make: str
    rerate: str


ALLOWANCE = Tariff(("--plan", "extra-prica-s"), "make_table.sql", "rerate.sql")
ZONES = Tariff(
    ("--plan", "clock", "--specs", str(ROOT / "examples" / "tariffs")),
    "make_zoned_table.sql",
    "rerate_zoned.sql",
)


@dataclass(frozen=True)
class Table:
    records: int
    accounts: int
    wrong_every: int = 10_000

    def __str__(self) -> str:
        sizes = f"{self.records:,} records, {self.accounts:,} accounts"
        return f"{sizes}, 1 in {self.wrong_every:,} wrong"


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:6.2f} s {self.cpu_seconds:6.2f} s CPU {self.megabytes:6.0f} MB"


def measure(command: list[str], folder: Path, status: int) -> Cost:
    """Runs a command, which must end with this status."""
    start = time.perf_counter()
    child = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    _, ended, usage = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - start
    child.returncode = os.waitstatus_to_exitcode(ended)
    if child.returncode != status:
        sys.exit(f"{command[0]} ended with status {child.returncode}, not {status}")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(seconds, usage.ru_utime + usage.ru_stime, peak_bytes / 1e6)


def typical(costs: list[Cost]) -> Cost:
    """The median times and the highest peak."""
    return Cost(
        statistics.median(cost.seconds for cost in costs),
        statistics.median(cost.cpu_seconds for cost in costs),
        max(cost.megabytes for cost in costs),
    )


def duckdb_python() -> Path:
    python = HERE / ".venv" / "bin" / "python"
    if not python.exists():
        venv.create(HERE / ".venv", with_pip=True)
    subprocess.run([python, "-m", "pip", "install", "-q", "--disable-pip-version-check", DUCKDB], check=True)
    return python


def release_binary() -> Path:
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=ROOT, check=True)
    return ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "release" / "tariffcheck"


@dataclass(frozen=True)
class Bench:
    binary: Path
    python: Path
    folder: Path
    runs: int
    tariff: Tariff = ALLOWANCE

    def sql(self, name: str, prelude: str = "") -> Cost:
        script = prelude + (HERE / name).read_text()
        return measure([str(self.python), "-c", RUN_SQL, script], self.folder, 0)

    def make(self, table: Table) -> None:
        self.sql(
            self.tariff.make,
            "".join(f"CREATE MACRO {key}() AS {value};" for key, value in vars(table).items()),
        )
        print(f"{table}, {(self.folder / 'usage.csv').stat().st_size / 1e6:.0f} MB", flush=True)
        # Otherwise the first run would be timed while the table is still going to disk.
        os.sync()

    def audit(self, *flags: str) -> Cost:
        plan = self.tariff.flags
        command = [str(self.binary), "audit", "--usage", "usage.csv", *plan, "--out", "out", *flags]
        return measure(command, self.folder, 1)

    def check(self, table: Table, name: str, column: str) -> None:
        """The file must list the planted records, each once, and no others."""
        planted = range(0, table.records, table.wrong_every)
        seen = bytearray(len(planted))
        with (self.folder / name).open(newline="", encoding="utf-8-sig") as file:
            for row in csv.DictReader(file):
                place, off = divmod(int(row[column].removeprefix("r")), table.wrong_every)
                if off or seen[place]:
                    sys.exit(f"{name} wrongly lists {row[column]}")
                seen[place] = 1
        if not all(seen):
            sys.exit(f"{name} misses {seen.count(0)} of the planted records")

    def alone(self, table: Table, *flags: str) -> None:
        self.make(table)
        cost = typical([self.audit(*flags) for _ in range(self.runs)])
        self.check(table, "out/findings.csv", "record")
        print(f"  tariffcheck {cost}", flush=True)

    def beside_duckdb(self, table: Table) -> None:
        self.make(table)
        pairs = [(self.audit(), self.sql(self.tariff.rerate)) for _ in range(self.runs)]
        ours, theirs = (typical(list(costs)) for costs in zip(*pairs, strict=True))
        self.check(table, "out/findings.csv", "record")
        self.check(table, "duckdb.csv", "id")
        print(f"  tariffcheck {ours}\n  DuckDB      {theirs}")
        print("Both found exactly the planted records.")
        speed, memory = theirs.seconds / ours.seconds, ours.megabytes / theirs.megabytes
        print(f"tariffcheck has {speed:.1f} times DuckDB's speed in {memory:.2f} of its memory.")

    def scaling(self, records: int) -> None:
        """The two sizes take turns, so that a change in the machine's load meets both."""
        tables = [usual(records // 10), usual(records)]
        benches = [replace(self, folder=Path(tempfile.mkdtemp(dir=self.folder))) for _ in tables]
        for bench, table in zip(benches, tables, strict=True):
            bench.make(table)
        rounds = [[bench.audit("--memory", "256MB") for bench in benches] for _ in range(self.runs)]
        small, large = (typical(list(costs)) for costs in zip(*rounds, strict=True))
        for bench, table in zip(benches, tables, strict=True):
            bench.check(table, "out/findings.csv", "record")
        print(f"  smaller {small}\n  larger  {large}")
        print(f"Ten times the records take {large.seconds / small.seconds:.1f} times as long.")


def usual(records: int) -> Table:
    return Table(records, max(1, records // CALLS_AN_ACCOUNT))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "case",
        nargs="?",
        default="duckdb",
        choices=["duckdb", "zones", "scaling", "all-wrong", "one-account"],
    )
    parser.add_argument("--records", type=int, help="default: 10 million; for scaling, 30 million")
    parser.add_argument("--runs", type=int, default=3, help="times are the median of this many")
    parser.add_argument("--binary", type=Path, help="measure this build")
    args = parser.parse_args()
    binary = args.binary.resolve() if args.binary else release_binary()
    records = args.records or (30_000_000 if args.case == "scaling" else 10_000_000)
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(binary, duckdb_python(), Path(folder), args.runs)
        if args.case == "duckdb":
            bench.beside_duckdb(usual(records))
        elif args.case == "zones":
            replace(bench, tariff=ZONES).beside_duckdb(usual(records))
        elif args.case == "scaling":
            bench.scaling(records)
        elif args.case == "all-wrong":
            bench.alone(Table(records, usual(records).accounts, wrong_every=1), "--memory", "256MB")
        else:
            bench.alone(Table(records, accounts=1), "--memory", "256MB")


if __name__ == "__main__":
    main()
