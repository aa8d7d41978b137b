"""Holds the treasure and guards of Heroes III maps against independent referees.

It makes maps at the default dials, on M, L and XL with 2, 4 and 8 players, with and without an
underground, and mirrored: 48 with --full, and otherwise 8. With --outside it also makes Jebus
Cross on XL for two: 20 with --full, and otherwise 1. h3m_play.py gives the figures, and
h3m_rules.py and template_audit.py the faults.

A figure marked ! misses its target. The exit status is 1 if any does, or if a map has a fault.
"""

from __future__ import annotations

import argparse
import json
import math
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

REFEREES = Path(__file__).resolve().parent / "referees" / "scripts"
SIDES = {"M": 72, "L": 108, "XL": 144}
LEAST_KINDS = {"M": 32, "L": 42, "XL": 48}
EVERY_REQUEST = [
    f"--size {size} {rest}"
    for size in SIDES
    for rest in (
        *(f"--players {n}{caves}" for n in (2, 4, 8) for caves in ("", " --underground")),
        "--players 2 --mirror",
        "--players 4 --mirror",
    )
]
QUICK_REQUESTS = [EVERY_REQUEST[i] for i in (0, 2, 3, 4, 7, 10, 14, 16)]
JEBUS = "Jebus Cross"
# The game's own figures for it, which ours must be within 30% of.
JEBUS_PRIZES = {"big_prizes": 14.6, "army_prizes": 5.8}

Figures = dict[str, Any]


@dataclass
class Target:
    """A range for one statistic of one figure."""

    figure: str
    statistic: Callable[[Sequence[float]], float]
    low: float = 0
    high: float = math.inf
    size: str = ""


TARGETS = [
    Target("big_prizes", median, low=8),
    Target("big_prizes", min, low=3),
    Target("army_prizes", median, low=3),
    Target("army_prizes", min, low=0.001),
    *(Target("object_kinds", median, low=kinds, size=size) for size, kinds in LEAST_KINDS.items()),
    Target("home_guard", median, 2000, 4500),
    Target("pushovers", median, high=0.3),
    Target("rare_balance", min, low=0.5),
    Target("kin_gap", max, high=1),
    Target("opening_spread", max, high=0.1),
]
JEBUS_TARGETS = [
    *(Target(name, median, 0.7 * game, 1.3 * game) for name, game in JEBUS_PRIZES.items()),
    Target("opening_spread", max, high=0.1),
]


def referee(script: str, *words: str | Path) -> Figures:
    command = [sys.executable, "-B", str(REFEREES / script), *map(str, words)]
    report: Figures = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
    return report


class Trial:
    """Makes maps, and counts faults and missed targets."""

    def __init__(self, mapwright: Path, folder: Path, seed: int) -> None:
        self.mapwright, self.folder, self.seed = mapwright, folder, seed
        self.failures = 0

    def fail(self, line: str) -> None:
        self.failures += 1
        print("FAULT", line)

    def play(self, flags: list[str], template: Path | None = None) -> Figures | None:
        self.seed += 1
        flags = [*flags, "--seed", str(self.seed)]
        name, h3m = " ".join(flags), self.folder / f"{self.seed}.h3m"
        command = [str(self.mapwright), "homm3", *flags, "-o", str(h3m)]
        made = subprocess.run(command, capture_output=True, text=True, check=False)
        if made.returncode != 0:
            self.fail(f"{name}: {made.stderr.strip()}")
            return None
        faults = referee("h3m_rules.py", h3m)["faults"]
        if template:
            faults += referee("template_audit.py", template, JEBUS, h3m)["faults"]
        for fault in faults:
            self.fail(f"{name}: {fault['kind']}: {fault['detail']}")
        figures = referee("h3m_play.py", h3m)
        print(name.split("--size ")[-1], *(f"{k}={figures[k]}" for k in shown(TARGETS)), flush=True)
        return figures

    def hold(self, title: str, maps: list[Figures | None], targets: list[Target]) -> None:
        print(f"\n{title}, {len(maps)} maps")
        for target in targets:
            values = [
                figures[target.figure]
                for figures in maps
                if figures and figures[target.figure] is not None
                if not target.size or figures["size"] == SIDES[target.size]
            ]
            value = target.statistic(values) if values else math.nan
            missed = not target.low <= value <= target.high
            self.failures += missed
            print(
                f"  {target.statistic.__name__} of {target.figure} {target.size}".ljust(32),
                f"{value:g}{'!' * missed}".ljust(8),
                f"from {target.low:g} to {target.high:g}",
            )


def shown(targets: list[Target]) -> list[str]:
    return list(dict.fromkeys(target.figure for target in targets))


def find_jebus(outside: Path) -> Path:
    """The first file in the game's own format that has the template."""
    for path in sorted((outside / "homm3" / "templates").rglob("*.txt")):
        text = path.read_bytes()
        if f"\n{JEBUS}\t".encode() in text and not text.startswith(b"Pack"):
            return path
    sys.exit(f"no rmg.txt under {outside}/homm3/templates has {JEBUS}")


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("bin", type=Path)
    parser.add_argument("--outside", type=Path, metavar="DIR")
    parser.add_argument("--full", action="store_true")
    parser.add_argument("--seed", type=int, default=15000)
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep the maps there")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = args.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        trial = Trial(args.bin.resolve() / "mapwright", folder, args.seed)
        requests = EVERY_REQUEST * 2 if args.full else QUICK_REQUESTS
        trial.hold("Default dials", [trial.play(flags.split()) for flags in requests], TARGETS)
        if args.outside:
            template = find_jebus(args.outside)
            flags = ["--template", str(template), "--template-name", JEBUS]
            flags += ["--size", "XL", "--players", "2"]
            maps = [trial.play(flags, template) for _ in range(20 if args.full else 1)]
            trial.hold(JEBUS, maps, JEBUS_TARGETS)
    return int(trial.failures > 0)


if __name__ == "__main__":
    sys.exit(main())
