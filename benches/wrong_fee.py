#!/usr/bin/env python3
"""Times `tariffcheck audit` on right bills, and on the same bills with every fee 1.00 too high."""

from __future__ import annotations

import argparse
import json
import sys
import tempfile
from decimal import Decimal
from pathlib import Path

from side_by_side import measure, release_binary, typical

# Illustrative.
FEE, ACCESS_FEE = Decimal("12.00"), Decimal("1.30")
PRICES = f"""version: 1
illustrative: true
extra: {{currency: EUR, access_fee: {ACCESS_FEE}}}
extra-prica-s: {{monthly_fee: {FEE}}}
"""
MONTHS = ["2024-01", "2024-02", "2024-03"]
MOST_TIMES = 4


def write_tables(folder: Path, accounts: int) -> None:
    (folder / "prices.yaml").write_text(PRICES)
    rows = (f"A{n},38598{n:07},extra-prica-s,2021-{n % 12 + 1:02}-10\n" for n in range(accounts))
    (folder / "subscriptions.csv").write_text("account,number,plan,start\n" + "".join(rows))
    for name, fee in [("right", FEE), ("wrong", FEE + 1)]:
        bills = (
            f"A{n},{month},monthly-fee,{fee}\nA{n},{month},access-fee,{ACCESS_FEE}\n"
            for n in range(accounts)
            for month in MONTHS
        )
        (folder / f"{name}.csv").write_text("account,period,kind,amount\n" + "".join(bills))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--accounts", type=int, default=20_000)
    parser.add_argument("--runs", type=int, default=5, help="times are the median of this many")
    parser.add_argument("--binary", type=Path, help="measure this build")
    args = parser.parse_args()
    binary = args.binary.resolve() if args.binary else release_binary()
    audit = [str(binary), "audit", "--subscriptions", "subscriptions.csv", "--prices", "prices.yaml"]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_tables(folder, args.accounts)
        rounds = [
            (
                measure([*audit, "--bills", "right.csv", "--out", "right"], folder, 0),
                measure([*audit, "--bills", "wrong.csv", "--out", "wrong"], folder, 1),
            )
            for _ in range(args.runs)
        ]
        found = json.loads((folder / "wrong" / "result.json").read_text())["overcharged"]
    if Decimal(found["EUR"]) != args.accounts * len(MONTHS):
        sys.exit(f"the audit found {found}, not 1.00 on each bill")
    right, wrong = (typical(list(costs)) for costs in zip(*rounds, strict=True))
    times = wrong.cpu_seconds / right.cpu_seconds
    print(f"  right bills {right}\n  wrong fees  {wrong}\nWrong fees take {times:.1f} times the CPU.")
    if times > MOST_TIMES:
        sys.exit(f"That is more than {MOST_TIMES} times.")


if __name__ == "__main__":
    main()
