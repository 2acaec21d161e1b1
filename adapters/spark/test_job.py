"""The job's findings equal a single process's, on two executors on loopback."""

import csv
import json
import os
import random
import signal
import subprocess
import tempfile
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pyspark
from pyspark.sql import SparkSession

import job

BINARY = os.environ["TARIFFCHECK"]
AUDIT = ["audit", "--plan", "extra-prica-xs"]
ROWS = 20_000
SAME = ("verdict", "histories", "records", "finding_count", "overcharged", "undercharged", "coverage")

# Stands in for the binary. The last part's first attempt takes some rows and stalls.
STALLING = """#!/bin/sh
echo "$1" >> calls
case "$*" in *"--shard 4/4"*)
    if mkdir stalled 2>/dev/null; then
        head -c 1000 >/dev/null
        echo $$ > pid.new && mv pid.new pid
        exec sleep 300
    fi
esac
exec "$TARIFFCHECK" "$@"
"""


def write_usage():
    """Each call is charged the set-up fee alone, which is wrong once its account's 50 minutes are used."""
    dice = random.Random(1)
    accounts = [f"{number:05}" for number in range(400)] + ['Čelik, "d.o.o."', " spaced "]
    accounts += [f"{start}123456{end}" for start in ("098", "+385 98 ", "98") for end in range(8)]
    with open("calls.csv", "w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(["id", "account", "at", "type", "to", "seconds", "cost"])
        for row in range(ROWS):
            at = f"2016-03-{dice.randint(1, 28):02}T10:00:00"
            table.writerow(
                [f"r{row}", dice.choice(accounts), at, "call", "national", dice.randint(1, 90), "0.25"]
            )


def findings(folder):
    result = json.loads(Path(folder, "result.json").read_text())
    with open(Path(folder, "findings.csv"), newline="", encoding="utf-8-sig") as file:
        fields = ("check", "rule", "account", "period", "record", "expected", "actual", "cause")
        return {key: result[key] for key in SAME}, sorted(
            [row[field] for field in fields] for row in csv.DictReader(file)
        )


def alone(out, *arguments):
    status = subprocess.run(
        [BINARY, *arguments, "--out", out], stdout=subprocess.DEVNULL, check=False
    ).returncode
    return status, findings(out)


def ancestors(pid):
    while pid > 1:
        yield pid
        pid = int(Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[1])


class JobTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = cls.enterClassContext(tempfile.TemporaryDirectory())
        os.chdir(folder)
        home = Path(pyspark.__file__).parent
        scala = next(home.glob("jars/spark-core_*")).name.split("_")[1].split("-")[0]
        os.environ.update(
            SPARK_HOME=str(home),
            SPARK_SCALA_VERSION=scala,
            SPARK_LOCAL_IP="127.0.0.1",
            SPARK_LOCAL_HOSTNAME="127.0.0.1",
            SPARK_LOCAL_DIRS=folder,
        )
        quick_start = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
        settings = {
            "spark.master": "local-cluster[2,1,1024]",
            "spark.ui.enabled": "false",
            "spark.ui.showConsoleProgress": "false",
            "spark.log.level": "ERROR",
            "spark.driver.host": "127.0.0.1",
            "spark.driver.bindAddress": "127.0.0.1",
            "spark.driver.extraJavaOptions": quick_start,
            "spark.executor.extraJavaOptions": quick_start,
            # Several blocks, so that the shuffle has an order to lose.
            "spark.sql.files.maxPartitionBytes": "300k",
        }
        cls.spark = cls.enterClassContext(SparkSession.builder.config(map=settings).getOrCreate())
        cls.spark.sparkContext.addPyFile(job.__file__)
        write_usage()
        cls.expected = alone("alone", *AUDIT, "--usage", "calls.csv")

    def spread(self, out, *arguments, binary=BINARY):
        status = job.run(
            self.spark, *job.parse([*arguments, "--binary", binary, "--parts", "4", "--out", out])
        )
        return status, findings(out)

    def test_csv_when_an_executor_is_killed(self):
        status, (result, rows) = self.expected
        self.assertEqual((status, result["records"]), (1, ROWS))
        self.assertGreater(len(rows), 4000, "some part must have more findings than its result lists")
        Path("stalling").write_text(STALLING)
        Path("stalling").chmod(0o755)
        with ThreadPoolExecutor() as thread:
            run = thread.submit(self.spread, "killed", *AUDIT, "--usage", "calls.csv", binary="./stalling")
            while not (Path("pid").exists() or run.done()):
                time.sleep(0.1)
            self.assertFalse(run.done() and run.result())
            chain = list(ancestors(int(Path("pid").read_text())))
            self.assertIn(os.getpid(), chain, "only this test's own processes may be killed")
            executor = next(
                pid for pid in chain if b"ExecutorBackend" in Path(f"/proc/{pid}/cmdline").read_bytes()
            )
            os.kill(executor, signal.SIGKILL)
            os.kill(chain[0], signal.SIGKILL)
            self.assertEqual(run.result(), self.expected)
        self.assertGreater(Path("calls").read_text().count("audit"), 4, "some part must have run twice")

    def test_parquet_with_typed_columns(self):
        schema = "id string, account string, at timestamp_ntz, type string, to string, seconds int, cost decimal(9,4)"
        self.spark.read.csv("calls.csv", schema, header=True, escape='"').coalesce(1).write.parquet(
            "calls.parquet"
        )
        self.assertEqual(self.spread("parquet", *AUDIT, "--usage", "calls.parquet"), self.expected)

    def test_fewer_accounts_than_parts_and_a_bad_row(self):
        Path("one.csv").write_text(
            "id,account,at,type,to,seconds,cost\nr1,A,2016-03-01,call,national,60,0.25\n"
        )
        expected = alone("one-alone", *AUDIT, "--usage", "one.csv")
        self.assertEqual((self.spread("one", *AUDIT, "--usage", "one.csv"), expected[0]), (expected, 0))
        Path("bad.csv").write_text(Path("one.csv").read_text().replace(",60,", ",sixty,"))
        with self.assertRaisesRegex(job.CouldNotCheck, "sixty"):
            self.spread("bad", *AUDIT, "--usage", "bad.csv")

    def test_verify(self):
        arguments = ["verify", "--plant", "last-unit-dropped", "--seed", "7", "--cases", "60"]
        expected = alone("verify-alone", *arguments)
        self.assertEqual((self.spread("verify", *arguments), expected[0]), (expected, 1))


if __name__ == "__main__":
    unittest.main()
