"""Starts Heroes III maps in VCMI, and lets its AI play them.

By default three maps must load and reach day 1. With --full, 40 maps with every victory and water
must play a week. VCMI rolls its own dice and its AI has bugs, so a fault counts only if it comes
again when the map is replayed.

With --games N, the AI instead plays N two-player games of one faction to the end. The wins of each
seat, and the days on which link guards fell, are reported and have no target: VCMI runs here on
tables that are partly stand-ins.

The exit status is 1 if a map has a fault. VCMI needs root on Debian 12; elsewhere this is skipped.
"""

from __future__ import annotations

import argparse
import json
import os
import statistics
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import cycle
from pathlib import Path

from homm3_trials import Bench, Json, last_line, print_table, referee

VICTORIES = ("acquire-artifact", "build-grail", "defeat-all", "capture-town", "defeat-monster")
WATERS = ("none", "lakes", "continents", "islands")
EXTRAS = (
    "--players 2 --heroes crag-hack,solmyr --difficulty hard --ban fly,angel-wings,logistics",
    "--players 2 --factions lobby",
    "--players 2 --underground --teleports 1",
    "--players 4 --teams 1,1,2,2",
    "--players 3 --humans 1 --handicap 2",
    "--players 2 --mirror",
    "--players 2 --grail",
)
FACTIONS = "castle rampart tower inferno necropolis dungeon stronghold fortress conflux".split()
WEEK_MAPS, QUICK_MAPS = 40, 3
COLOURS = ("red", "blue")


def requests() -> Iterator[list[str]]:
    """The lists' lengths share no factor, so every pair of victory and water comes in 20 maps."""
    for victory, water, extra in zip(cycle(VICTORIES), cycle(WATERS), cycle(EXTRAS)):
        yield ["--size", "M", "--victory", victory, "--water", water, *extra.split()]


def make(bench: Bench, flags: list[str], seed: int) -> tuple[Path, Json]:
    """The file, and the map's layers."""
    h3m, layers = (bench.scratch / f"{seed}.{ending}" for ending in ("h3m", "pb"))
    made = bench.run("mapwright", "homm3", *flags, "--seed", str(seed), "-o", h3m, "-o", layers)
    if made.returncode != 0:
        sys.exit(f"mapwright homm3 {' '.join(flags)} --seed {seed}: {last_line(made)}")
    return h3m, json.loads(bench.run("mw-cat", "--json", layers).stdout)


def play(h3m: Path, days: int, seconds: int) -> Json:
    return referee("vcmi_play", "--days", str(days), "--seconds", str(seconds), h3m)


def start_maps(bench: Bench, seeds: range, days: int, seconds: int) -> int:
    failed = replayed = whole = 0
    for seed, flags in zip(seeds, requests()):
        h3m, _ = make(bench, flags, seed)
        game = play(h3m, days, seconds)
        if game["faults"]:
            replayed += 1
            print(f"Seed {seed} is replayed after: {game['faults'][0]['detail']}")
            game = play(h3m, days, seconds)
        whole += game["days"] >= days or game["ended"]
        if game["faults"]:
            failed += 1
            print(f"! mapwright homm3 {' '.join(flags)} --seed {seed}: {game['faults']}")
    print(f"{len(seeds) - failed} of {len(seeds)} maps play in VCMI without a fault; ", end="")
    print(f"{whole} reached day {days} in time, and {replayed} were replayed.")
    return failed


def link_guards(layers: Json) -> dict[int, int]:
    """The level of the link that a guard of each AI value stands at.

    VCMI's log knows a stack by its strength, so one as strong as a treasure's guard is left out.
    """
    things, edges = layers["stock"]["things"], layers["mlml"]["graph"]["edges"]
    others = {thing.get("value") for thing in things if thing.get("guards") and "link" not in thing}
    return {
        thing["value"]: edges[thing["link"]]["level"]
        for thing in things
        if "link" in thing and thing.get("value", 0) not in others | {0}
    }


def play_games(bench: Bench, seeds: range, size: str, seconds: int) -> int:
    wins: Counter[str] = Counter()
    lengths: list[int] = []
    fell: dict[int, list[int]] = defaultdict(list)
    planned: dict[int, list[int]] = defaultdict(list)
    for seed, faction in zip(seeds, cycle(FACTIONS)):
        flags = ["--size", size, "--players", "2", "--factions", f"{faction},{faction}"]
        h3m, layers = make(bench, flags, seed)
        report = json.loads(bench.run("mw-check", "--json", h3m.with_suffix(".pb")).stdout)
        game = play(h3m, 0, seconds)
        outcome = game["winner"] or ("faulted" if game["faults"] else "unfinished")
        print(f"Seed {seed}, {faction}: {outcome} on day {game['days']}", flush=True)
        for fault in game["faults"]:
            print(f"  {fault['kind']}: {fault['detail']}")
        wins[outcome] += 1
        lengths += [game["days"]] * bool(game["winner"])
        levels = link_guards(layers)
        for colour, fights in game["fights"].items():
            firsts: dict[int, int] = {}
            for day, value in fights:
                if value in levels:
                    firsts.setdefault(levels[value], day)
            for level, day in firsts.items():
                fell[level].append(day)
                if expected := report["per_player"][colour].get(f"level_{level}_day"):
                    planned[level].append(expected)
    print("\n" + ", ".join(f"{name} {wins[name]}" for name in (*COLOURS, "unfinished", "faulted")))
    if lengths:
        print(f"The median game ended on day {statistics.median(lengths):g}.")
    print("\nThe day on which a player first beat a link guard of each level.")
    print_table(
        ["level", "players", "timetable", "earliest", "median", "latest"],
        [
            [str(level), str(len(days))]
            + [f"{statistics.median(planned[level]):g}" if planned[level] else "-"]
            + [f"{day:g}" for day in (min(days), statistics.median(days), max(days))]
            for level, days in sorted(fell.items())
        ],
    )
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="homm3_vcmi.sh", description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("bin", type=Path, help="the folder of the built commands")
    parser.add_argument("--outside", type=Path, metavar="DIR", help="not needed here")
    parser.add_argument("--full", action="store_true", help="play a week on each map")
    parser.add_argument("--maps", type=int, metavar="N", help="how many maps to start")
    parser.add_argument("--games", type=int, metavar="N", help="play so many games to the end")
    parser.add_argument("--size", default="S", help="of the games' maps; S by default")
    parser.add_argument("--seconds", type=int, default=600, help="the most for each game")
    parser.add_argument("--seed", type=int, default=1, help="the first seed")
    given = parser.parse_args()
    if os.geteuid() != 0 or not Path("/etc/debian_version").exists():
        print("Skipped: VCMI is set up only for root on Debian.")
        return 0
    seed = given.seed
    print(f"Seeds from {seed}.")
    count = given.games or given.maps or (WEEK_MAPS if given.full else QUICK_MAPS)
    seeds = range(seed, seed + count)
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(given.bin, Path(scratch))
        if given.games:
            return play_games(bench, seeds, given.size, given.seconds)
        return int(start_maps(bench, seeds, 7 if given.full else 1, given.seconds) > 0)


if __name__ == "__main__":
    sys.exit(main())
