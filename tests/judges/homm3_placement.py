"""Measures what mw-place promises, on finished maps and with the referee's own path search.

Usage: homm3_placement.py BIN [--full] [--seed N] [--generations N...]

For each map it takes the spread, (max - min) / mean over the players, of the movement points to
the nearest sawmill, ore pit and neutral town. It exits 1 if a target is missed. With
--generations it prints how the spreads of medium maps fall with that flag, and judges nothing.
"""

from __future__ import annotations

import argparse
import gzip
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import mean, median

sys.path.insert(0, str(Path(__file__).parent / "referees" / "scripts"))

import h3m_play
from h3m_read import NOBODY, MapObject, read_map

WOOD, ORE = 0, 2
GOALS = ("wood", "ore", "town")
MEDIAN_SPREAD, WORST_SPREAD = 0.03, 0.10
LEAST_RARE_BALANCE = 0.5
QUICK = ("M 2", "M 4", "M 8", "M 4 --mirror", "L 4 --underground")
FULL = tuple(
    f"{size} {seats}{below}"
    for size in ("M", "L", "XL")
    for seats in ("2", "4", "8", "2 --mirror", "4 --mirror")
    for below in ("", " --underground")
)


@dataclass
class Figures:
    spreads: dict[str, float]
    faults: list[str]
    kin_gap: int


def goal_of(placed: MapObject) -> str | None:
    cls, subclass = placed.template.cls, placed.template.subclass
    if cls == h3m_play.MINE:
        return {WOOD: "wood", ORE: "ore"}.get(subclass)
    return "town" if cls == h3m_play.TOWN and placed.owner == NOBODY else None


def measure(raw: bytes) -> Figures:
    land = h3m_play.Land(read_map(raw), gzip.decompress(raw))
    fields = {colour: land.points_from_start(colour) for colour in land.starts}
    cells = {goal: [c for c, o in land.things.items() if goal_of(o) == goal] for goal in GOALS}
    nearest = {
        goal: [min(field[cell] for cell in doors) for field in fields.values()]
        for goal, doors in cells.items()
        if doors
    }
    faults = []
    roomy = land.size > 72 or (land.size == 72 and len(fields) <= 4)
    if roomy and (ride := min(nearest["town"])) < h3m_play.DAY_POINTS:
        faults.append(f"a neutral town is {ride} points from a start")
    if (margin := h3m_play.start_margin(land) or 0) * 12 < land.size:
        faults.append(f"a start is {margin} tiles from the edge")
    if (balance := h3m_play.rare_balance(land) or 0) < LEAST_RARE_BALANCE:
        faults.append(f"rare_balance is {balance}")
    kin = dict.fromkeys(fields, 0)
    for cell in cells["town"]:
        faction = land.things[cell].template.subclass
        if h3m_play.NATIVE_TERRAIN[faction] != land.terrain[cell]:
            faults.append(f"the town at {land.position(cell)} is not on its own terrain")
        first = min((field[cell], colour) for colour, field in fields.items())[1]
        kin[first] += land.faction(first) == faction
    spreads = {goal: (max(far) - min(far)) / mean(far) for goal, far in nearest.items()}
    return Figures(spreads, faults, max(kin.values()) - min(kin.values()))


def make(binaries: Path, request: str, seed: int, *more: str) -> Figures:
    size, players, *flags = request.split()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "map.h3m"
        command = [str(binaries / "mapwright"), "homm3", "--size", size, "--players", players]
        command += [*flags, *more, "--seed", str(seed), "--threads", "1", "-o", str(path)]
        subprocess.run(command, check=True, capture_output=True)
        return measure(path.read_bytes())


def spreads_of(maps: list[Figures], goal: str) -> list[float]:
    return [figures.spreads[goal] for figures in maps if goal in figures.spreads]


def summary(maps: list[Figures]) -> str:
    columns = ((goal, spreads_of(maps, goal)) for goal in GOALS)
    return "  ".join(f"{goal} {median(all):.3f} / {max(all):.3f}" for goal, all in columns)


def main() -> int:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("binaries", type=Path)
    parser.add_argument("--outside", help="not needed")
    parser.add_argument("--full", action="store_true")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--generations", nargs="+", default=[])
    arguments = parser.parse_args()
    for count in arguments.generations:
        seeds = range(arguments.seed, arguments.seed + (30 if arguments.full else 5))
        maps = [make(arguments.binaries, "M 4", seed, "--generations", count) for seed in seeds]
        print(f"--generations {count}, median / worst: {summary(maps)}", flush=True)
    if arguments.generations:
        return 0

    maps, faults = [], []
    for seed, request in enumerate(FULL if arguments.full else QUICK, arguments.seed):
        maps.append(make(arguments.binaries, request, seed))
        faults += [f"{request}, seed {seed}: {fault}" for fault in maps[-1].faults]
    for goal in GOALS:
        spreads = spreads_of(maps, goal)
        if median(spreads) > MEDIAN_SPREAD or max(spreads) > WORST_SPREAD:
            faults.append(f"the points to {goal} are too unequal")
    gaps = [figures.kin_gap for figures in maps]
    if max(gaps) > 1 or 10 * sum(gaps) > len(maps):
        faults.append("the players have unequally many towns of their own faction")
    print(f"{len(maps)} maps, median / worst: {summary(maps)}  maps with a kin gap {sum(gaps)}")
    for fault in faults:
        print(fault)
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
