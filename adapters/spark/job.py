"""Spreads `tariffcheck audit` or `verify` over Spark, and merges the parts into the usual reports.

Flags that are not listed here go to each part's command unchanged.
"""

import argparse
import contextlib
import csv
import io
import json
import os
import secrets
import subprocess
import sys
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from pathlib import Path

from py4j.protocol import Py4JJavaError
from pyspark import RDD, StorageLevel
from pyspark.errors import PySparkException
from pyspark.sql import Column, DataFrame, SparkSession, functions

COULD_NOT_CHECK = 2
# These concern the whole result, so they go to `merge`.
MERGE_FLAGS = ("out", "format", "fail-on", "max-error-rate", "min-coverage", "baseline", "waivers", "today")
PART_FILES = ("result.json", "findings.jsonl")
ERROR_FILE = "error.txt"
CHUNK_BYTES = 8 << 20
COMMON_DIGITS = 7
LINES_PER_WRITE = 4096

# A part's number, a file's name, and the next compressed piece of that file.
Chunk = tuple[int, str, bytes]


class CouldNotCheck(Exception):
    pass


@dataclass(frozen=True)
class Task:
    """What every part runs. Only an audit has `preamble`: the lines that come before its rows."""

    command: list[str]
    parts: int
    folder: str
    preamble: list[str] | None = None


def parse(arguments: list[str]) -> tuple[argparse.Namespace, list[str]]:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("command", choices=("audit", "verify"))
    parser.add_argument(
        "--binary", default="tariffcheck", help="its path on the driver and on every executor"
    )
    parser.add_argument("--parts", type=int, help="default: the cluster's default parallelism")
    parser.add_argument(
        "--usage", action="append", default=[], help="file, folder or glob that Spark can read"
    )
    parser.add_argument("--parquet", action="store_true", help="implied by a name that ends in .parquet")
    parser.add_argument("--account-column", default="account", help="its name, or its position from 1")
    parser.add_argument("--no-header", action="store_true", help="the CSV files have no header row")
    parser.add_argument("--delimiter", default=",")
    parser.add_argument("--encoding", default="UTF-8")
    parser.add_argument("--seed", help="of verify; default: a random one, the same for all parts")
    for flag in MERGE_FLAGS:
        parser.add_argument(
            f"--{flag}", dest=flag, action="append", default=[], help="as for tariffcheck merge"
        )
    options, rest = parser.parse_known_args(arguments)
    if (options.command == "audit") != bool(options.usage):
        parser.error("audit needs --usage, and verify takes none")
    if options.parts is not None and options.parts < 1:
        parser.error("--parts must be at least 1")
    return options, rest


def read_usage(spark: SparkSession, options: argparse.Namespace) -> DataFrame:
    """CSV cells stay text, so that no amount passes through a float. A ragged row stops the job."""
    if options.parquet or all(path.rstrip("/").endswith(".parquet") for path in options.usage):
        return spark.read.parquet(*options.usage)
    return spark.read.csv(
        options.usage,
        header=not options.no_header,
        sep=options.delimiter,
        encoding=options.encoding,
        escape='"',
        mode="FAILFAST",
        enforceSchema=False,
    )


def column(name: str) -> Column:
    return functions.col("`" + name.replace("`", "``") + "`")


def account_column(table: DataFrame, wanted: str) -> Column:
    for position, name in enumerate(table.columns, start=1):
        if wanted.lower() in (name.strip().lower(), str(position)):
            return functions.coalesce(functions.trim(column(name).cast("string")), functions.lit(""))
    raise CouldNotCheck(f"no column `{wanted}` among {table.columns}; set --account-column")


def checksum(account: Column) -> Column:
    """As `--shard` has it: all forms of a phone number end in the same seven digits."""
    digits = functions.regexp_replace(account, "[^0-9]", "")
    is_number = account.rlike("^[-0-9+ /()]*$") & (functions.length(digits) >= COMMON_DIGITS)
    last_digits = functions.substring(digits, -COMMON_DIGITS, COMMON_DIGITS)
    return functions.crc32(functions.when(is_number, last_digits).otherwise(account))


def rows_by_part(table: DataFrame, options: argparse.Namespace, parts: int) -> RDD[str]:
    """Partition n holds the accounts that `--shard n+1/parts` owns, in the order of their files."""
    cells = functions.struct(*map(column, table.columns))
    rows = table.select(
        functions.to_csv(cells, {"sep": options.delimiter, "escape": '"'}).alias("row"),
        (checksum(account_column(table, options.account_column)) % parts).cast("int").alias("part"),
        functions.col("_metadata.file_path").alias("file"),
        functions.col("_metadata.file_block_start").alias("block"),
        functions.monotonically_increasing_id().alias("position"),
    )
    ordered = rows.repartitionById(parts, "part").sortWithinPartitions("file", "block", "position")
    return ordered.select("row").rdd.map(lambda row: str(row[0]))


def header(table: DataFrame, options: argparse.Namespace) -> list[str]:
    line = io.StringIO()
    csv.writer(line, delimiter=options.delimiter, lineterminator="").writerow(table.columns)
    return [] if options.no_header else [line.getvalue()]


def pipe(command: list[str], folder: str, lines: Iterator[str], log: Path) -> int:
    """Feeds the lines to the command. If they break off, it is killed before it can see a clean end."""
    with log.open("wb") as errors:
        process = subprocess.Popen(
            command,
            cwd=folder if os.path.isdir(folder) else None,
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=errors,
        )
    assert process.stdin is not None
    try:
        # A command that stops reading says why on its standard error.
        with contextlib.suppress(BrokenPipeError):
            while batch := list(islice(lines, LINES_PER_WRITE)):
                process.stdin.write(("\n".join(batch) + "\n").encode())
            process.stdin.close()
        return process.wait()
    finally:
        process.kill()
        process.wait()


def run_part(task: Task, index: int, rows: Iterable[str]) -> Iterator[Chunk]:
    """Has no effect but its result, of which Spark keeps one for each part however often it retries."""
    number = index + 1
    scratch = os.environ.get("SPARK_LOCAL_DIRS", "").split(",")[0] or None
    with tempfile.TemporaryDirectory(dir=scratch) as temporary:
        out, log = Path(temporary, "out"), Path(temporary, ERROR_FILE)
        command = [*task.command, "--shard", f"{number}/{task.parts}", "--out", str(out)]
        lines = iter(()) if task.preamble is None else chain(task.preamble, rows)
        status = pipe(command, task.folder, lines, log)
        result = out / PART_FILES[0]
        was_stopped = result.exists() and json.loads(result.read_bytes()).get("stopped")
        if status not in (0, 1, COULD_NOT_CHECK) or was_stopped:
            raise RuntimeError(f"part {number} ended with {status}: {log.read_text(errors='replace')}")
        kept = [out / name for name in PART_FILES] + sorted(out.glob("cases/*")) if result.exists() else [log]
        for path in filter(Path.exists, kept):
            name = ERROR_FILE if path == log else str(path.relative_to(out))
            with path.open("rb") as file:
                yield number, name, zlib.compress(file.read(CHUNK_BYTES), 1)
                while piece := file.read(CHUNK_BYTES):
                    yield number, name, zlib.compress(piece, 1)


def fetch(chunks: RDD[Chunk], folder: Path) -> list[Path]:
    """Runs all parts at once, then brings them to the driver one at a time."""
    chunks.persist(StorageLevel.DISK_ONLY).count()
    for number, name, piece in chunks.toLocalIterator():
        if name == ERROR_FILE:
            raise CouldNotCheck(f"part {number}: {zlib.decompress(piece).decode(errors='replace').strip()}")
        path = folder / str(number) / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("ab") as file:
            file.write(zlib.decompress(piece))
    chunks.unpersist()
    return sorted(folder.iterdir())


def run(spark: SparkSession, options: argparse.Namespace, rest: list[str]) -> int:
    parts = options.parts or spark.sparkContext.defaultParallelism
    command = [options.binary, options.command, *rest]
    if options.command == "audit":
        table = read_usage(spark, options)
        task = Task([*command, "--usage", "-"], parts, os.getcwd(), header(table, options))
        rows = rows_by_part(table, options, parts)
    else:
        task = Task([*command, "--seed", options.seed or str(secrets.randbits(32))], parts, os.getcwd())
        rows = spark.sparkContext.parallelize([""] * parts, parts)
    with tempfile.TemporaryDirectory() as temporary:
        folders = fetch(rows.mapPartitionsWithIndex(partial(run_part, task)), Path(temporary))
        flags = [f"--{flag}={value}" for flag in MERGE_FLAGS for value in getattr(options, flag)]
        return subprocess.run([options.binary, "merge", *map(str, folders), *flags], check=False).returncode


def main() -> int:
    options, rest = parse(sys.argv[1:])
    try:
        with SparkSession.builder.appName(f"tariffcheck {options.command}").getOrCreate() as spark:
            return run(spark, options, rest)
    except (CouldNotCheck, PySparkException, Py4JJavaError, OSError) as error:
        # Python's own status for an exception, 1, would read as findings.
        print(f"error: {error}", file=sys.stderr)
        return COULD_NOT_CHECK


if __name__ == "__main__":
    sys.exit(main())
