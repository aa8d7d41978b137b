"""Holds Heroes III maps, and mw-check, against independent referees.

Sweeps:
  real     other people's maps import, render, agree with the audit and are written whole
  sizes    every size and player count: soundness, fairness and density
  dials    each dial at 1 and at 5
  options  every pair of option values
  effort   fairness at --effort 1, 8 and 64 (only with --full or --only)

A figure marked ! misses its target. The exit status is 1 if anything does.
"""

from __future__ import annotations

import argparse
import itertools
import os
import random
import statistics
import sys
import tempfile
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import homm3_pairs
from homm3_trials import Bench, Trial, print_table

SIZES = [(size, n) for size in ("S", "M", "L", "XL") for n in range(2, 5 if size == "S" else 9)]
QUICK_SIZES = [("S", 2), ("S", 4), ("M", 3), ("M", 8), ("L", 4)]
DIALS = ("towns", "welfare", "branching", "focus", "zone-size", "monsters", "openness", "sites")
# The greatest median spread and the greatest spread allowed.
SPREADS = {"town_tiles": (0.08, 0.20), "enemy_tiles": (0.10, 0.25), "no_fight_tiles": (0.05, 0.15)}
BASE_MINES = ("wood_tiles", "ore_tiles")
POINTS = ("wood_points", "ore_points", "town_points", "enemy_points")
NO_WAY = 999
# On 1,000 walkable tiles.
DENSITIES = {
    "monster": (15, 35),
    "resource": (20, 75),
    "treasure": (12, 35),
    "artifact": (4, NO_WAY),
    "dwelling": (2, NO_WAY),
    "bank": (2, NO_WAY),
    "site": (20, 45),
    "mine": (4, 14),
}
QUICK_REQUESTS = 6


def gap(values: Sequence[int | None]) -> int:
    known = [value for value in values if value is not None]
    return max(known) - min(known) if len(known) == len(values) else NO_WAY


def spreads(trials: list[Trial], figure: str) -> list[float]:
    found = (trial.audit["spread"][figure] for trial in trials)
    return [NO_WAY if spread is None else spread for spread in found]


class Judge:
    """Runs sweeps and counts what misses its target."""

    def __init__(self, bench: Bench, outside: Path | None, full: bool, seed: int) -> None:
        self.bench, self.outside, self.full = bench, outside, full
        self.chance = random.Random(seed)
        self.seeds = itertools.count(seed)
        self.misses = 0

    def mark(self, value: float, low: float, high: float, digits: int = 2) -> str:
        missed = not low <= value <= high
        self.misses += missed
        return f"{value:.{digits}f}" + "!" * missed

    def make(self, requests: Sequence[list[str]], seeds: Sequence[int] = ()) -> list[Trial]:
        numbers = [next(self.seeds) for _ in requests]
        flags = [[*words, "--seed", str(seed)] for words, seed in zip(requests, seeds or numbers)]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            return list(pool.map(self.bench.generated, flags, numbers))

    def summarise(self, title: str, trials: list[Trial]) -> None:
        sound = sum(not trial.problems for trial in trials)
        audited = [trial for trial in trials if trial.audit]
        agreed = sum(not trial.disagreements for trial in audited)
        print(f"\n## {title}\n\n{sound} of {len(trials)} maps pass; ", end="")
        print(f"mw-check agrees with the audit on {agreed} of {len(audited)}.")
        for trial in trials:
            if complaints := trial.problems + trial.disagreements:
                self.misses += 1
                print(f"! {trial.name}: " + "; ".join(complaints[:3]))

    def real(self) -> None:
        if self.outside is None:
            print("\nOther people's maps are left out: there is no --outside.")
            return
        files = sorted((self.outside / "homm3" / "maps").glob("*.h3m"))
        if not files:
            sys.exit(f"no maps in {self.outside}/homm3/maps")
        self.summarise("Existing maps", [self.bench.existing(file) for file in files])

    def sizes(self) -> None:
        pairs, seeds = (SIZES, 10) if self.full else (QUICK_SIZES, 1)
        trials = self.make([size_flags(pair) for pair in pairs for _ in range(seeds)])
        self.summarise("Sizes and player counts", trials)
        groups = {
            pair: made
            for i, pair in enumerate(pairs)
            if (made := [trial for trial in trials[i * seeds : (i + 1) * seeds] if trial.check])
        }
        print("\nWood, ore: the median spread / the widest gap in steps. Town, enemy, no fight:")
        print("the median / the worst spread. Then the least share of the start zone that is free,")
        print("the least distance to an enemy in map sides, and the share of neutral next towns.")
        print_table(
            ["size", "players", "wood", "ore", "town", "enemy", "no fight"]
            + ["free", "apart", "neutral"],
            [[size, str(n), *self.fairness(size, n, made)] for (size, n), made in groups.items()],
        )
        print("\nThe median spread of movement points, over all player counts.")
        rows = []
        for size in dict.fromkeys(size for size, _ in groups):
            maps = [trial for pair, made in groups.items() if pair[0] == size for trial in made]
            rows.append([size, *(f"{statistics.median(spreads(maps, f)):.2f}" for f in POINTS)])
        print_table(["size", *POINTS], rows)
        print("\nMedian objects on 1,000 walkable tiles, with 4 players; L and XL have targets.")
        print_table(
            ["size", *DENSITIES, "walkable"],
            [[size, *self.density(size, made)] for (size, n), made in groups.items() if n == 4],
        )

    def fairness(self, size: str, players: int, trials: list[Trial]) -> list[str]:
        cells = [
            self.median(spreads(trials, figure), 0, 0)
            + " / "
            + self.mark(max(gap(trial.values(figure)) for trial in trials), 0, 1, 0)
            for figure in BASE_MINES
        ]
        for figure, (median, worst) in SPREADS.items():
            found = spreads(trials, figure)
            typical = self.median(found, 0, median)
            cells.append(f"{typical} / {self.mark(max(found), 0, worst)}")
        rows = [row for trial in trials for row in trial.check["per_player"].values()]
        apart = min(row["enemy_tiles"] or 0 for row in rows) / trials[0].audit["size"]
        neutral = statistics.mean(row["town_tiles"] != row["enemy_tiles"] for row in rows)
        has_room = size in ("L", "XL") or (size == "M" and players <= 4)
        return cells + [
            self.mark(min(row["free_share"] for row in rows), 0.4, 1),
            self.mark(apart, 0.25, NO_WAY),
            self.mark(neutral, float(has_room), 1),
        ]

    def density(self, size: str, trials: list[Trial]) -> list[str]:
        audits = [trial.audit for trial in trials]
        cells = []
        for kind, limits in DENSITIES.items():
            found = [
                1000 * a["objects"].get(kind, 0) / (a["walkable"] * a["size"] ** 2 * a["levels"])
                for a in audits
            ]
            low, high = limits if size in ("L", "XL") else (0, NO_WAY)
            cells.append(self.median(found, low, high))
        return cells + [self.median([a["walkable"] for a in audits], 0.40, 0.62)]

    def median(self, values: Sequence[float], low: float, high: float) -> str:
        """The median of a few maps is too loose to have a target."""
        found = statistics.median(values)
        return self.mark(found, low, high) if self.full else f"{found:.2f}"

    def dials(self) -> None:
        requests = [
            [*size_flags(pair), f"--{dial}", value]
            for dial in DIALS
            for value in ("1", "5")
            for pair in (SIZES if self.full else [self.chance.choice(SIZES[:10])])
        ]
        self.summarise("Dials at 1 and at 5", self.make(requests))

    def options(self) -> None:
        requests, refused = homm3_pairs.cover(self.bench.refusal, self.chance)
        if not self.full:
            requests = requests[:QUICK_REQUESTS]
        trials = self.make([homm3_pairs.flags_of(request) for request in requests])
        for request, trial in zip(requests, trials):
            humans = homm3_pairs.humans_of(request) if request["handicap"] else None
            for figure in BASE_MINES if trial.check else ():
                if gap(equals := trial.values(figure)[:humans]) > 1:
                    trial.problems.append(f"{figure} are {equals} among equal players")
        self.summarise("Pairs of options" if self.full else "Some pairs of options", trials)
        for reason, count in Counter(refused.values()).items():
            print(f"Refused at once ({count} pairs): {reason}")

    def effort(self) -> None:
        seeds = [next(self.seeds) for _ in range(10 if self.full else 3)]
        rows = []
        for effort in ("1", "8", "64"):
            trials = self.make([[*size_flags(("L", 7)), "--effort", effort]] * len(seeds), seeds)
            self.summarise(f"Size L, 7 players, --effort {effort}", trials)
            if made := [trial for trial in trials if trial.check]:
                figures = (*BASE_MINES, *SPREADS, *POINTS)
                means = (statistics.mean(spreads(made, figure)) for figure in figures)
                rows.append([effort, *(f"{mean:.3f}" for mean in means)])
        print("\nMean spreads over the same seeds.")
        print_table(["effort", "wood", "ore", "town", "enemy", "no fight", *POINTS], rows)


def size_flags(pair: tuple[str, int]) -> list[str]:
    return ["--size", pair[0], "--players", str(pair[1])]


def main() -> int:
    sweeps = ["real", "sizes", "dials", "options", "effort"]
    parser = argparse.ArgumentParser(
        prog="homm3.sh", description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("bin", type=Path, help="the folder of the built commands")
    parser.add_argument("--outside", type=Path, metavar="DIR", help="a folder with homm3/maps/")
    parser.add_argument("--full", action="store_true", help="the whole of each sweep")
    parser.add_argument("--only", nargs="+", choices=sweeps, metavar="SWEEP")
    parser.add_argument("--seed", type=int, default=1, help="the first seed")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep the maps in this folder")
    arguments = parser.parse_args()
    seed = arguments.seed
    print(f"Seeds from {seed}.")
    with tempfile.TemporaryDirectory() as temporary:
        scratch = arguments.keep or Path(temporary)
        scratch.mkdir(parents=True, exist_ok=True)
        judge = Judge(Bench(arguments.bin, scratch), arguments.outside, arguments.full, seed)
        for sweep in arguments.only or (sweeps if arguments.full else sweeps[:-1]):
            getattr(judge, sweep)()
            sys.stdout.flush()
    print(f"\nMisses: {judge.misses}.")
    return int(judge.misses > 0)


if __name__ == "__main__":
    sys.exit(main())
