"""The trials of tests/judges/combat.sh."""

from __future__ import annotations

import argparse
import csv
import io
import json
import resource
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from statistics import fmean, quantiles
from typing import Any

HERE = Path(__file__).resolve().parent
REFEREES = HERE / "referees"
SIZES = (2, 3, 4)
RANK_KEYS = {2: "twoPlayer", 3: "threePlayer", 4: "fourPlayer"}
FIELDS = {
    "edition": {"edition", "extensions", "label", "scenarios", "treasures"},
    "scenario": {"index", "name", "edition", "initial", "monsters", "rooms", "rules"}
    | {"unlocks", "blocks", "rewards"},
    "room": {"roomNumber", "ref", "initial", "rooms", "treasures", "monster"},
    "monster": {"name", "type", "player2", "player3", "player4"},
    "rule": {"round", "start", "note", "figures", "elements", "rooms", "spawns", "finish"},
}
BOX = json.loads((REFEREES / "gloomhaven/box.json").read_text())["monsters"]

Row = dict[str, float]


def children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def vgb_monsters(value: Any) -> Iterator[dict[str, Any]]:
    if isinstance(value, dict) and "twoPlayer" in value:
        yield value
    elif isinstance(value, (dict, list)):
        for part in value.values() if isinstance(value, dict) else value:
            yield from vgb_monsters(part)


def is_plain(path: Path) -> bool:
    """Whether an official scenario has no boss, goal chest or spawned monster."""
    text = path.read_text()
    scenario = json.loads(text)
    bosses = any(BOX[m["monster"]].get("boss") for m in vgb_monsters(scenario))
    return not (bosses or scenario["additionalMonsters"] or '"goal"' in text)


def edition_faults(edition: dict[str, Any], boards: list[Path]) -> Iterator[str]:
    """What the app would silently misread, and where it differs from the VGB files."""
    parts = [("edition", edition)]
    for scenario, board in zip(edition["scenarios"], boards, strict=True):
        rooms = {room["roomNumber"]: room for room in scenario["rooms"]}
        standees = [entry for room in rooms.values() for entry in room["monster"]]
        parts += [("scenario", scenario), *(("rule", rule) for rule in scenario["rules"])]
        parts += [*(("room", r) for r in rooms.values()), *(("monster", m) for m in standees)]
        reached = [number for number, room in rooms.items() if room.get("initial")]
        for number in reached:
            reached += [n for n in rooms[number].get("rooms", []) if n not in reached]
        if len(reached) < len(rooms):
            yield f"{board.name}: a room cannot be reached"
        if any(len(m) == 1 or m["name"] not in {*scenario["monsters"]} & {*BOX} for m in standees):
            yield f"{board.name}: a monster is unlisted or has no rank"
        for size in SIZES:
            ranks = [(m["name"], m.get("type", m.get(f"player{size}"))) for m in standees]
            theirs = Counter(
                (m["monster"], "boss" if BOX[m["monster"]].get("boss") else m[RANK_KEYS[size]])
                for m in vgb_monsters(json.loads(board.read_text())["mapTileData"])
                if m[RANK_KEYS[size]] != "none"
            )
            if Counter(pair for pair in ranks if pair[1]) != theirs:
                yield f"{board.name}: the monsters for {size} differ"
    for kind, part in parts:
        yield from (f"unknown field {name} in a {kind}" for name in part.keys() - FIELDS[kind])


class Trials:
    def __init__(self, args: argparse.Namespace, work: Path) -> None:
        self.args, self.work, self.missed = args, work, 0

    def run(self, command: str, *flags: object, stream: bytes = b"") -> bytes:
        words = [str(self.args.bin / command), *map(str, flags)]
        done = subprocess.run(words, input=stream, capture_output=True, check=False)
        if done.returncode:
            sys.exit(f"{' '.join(words)}: {done.stderr.decode()}")
        return done.stdout

    def scores(self, stream: bytes) -> list[Row]:
        table = io.StringIO(self.run("mw-cat", "--scores", stream=stream).decode())
        return [
            {name: float(value) for name, value in row.items() if "." in name and value not in "-"}
            for row in csv.DictReader(table, delimiter="\t")
        ]

    def replay(self, stream: bytes, *flags: object) -> list[Row]:
        fresh = ("--seed", self.args.seed + 1, "--threads", 1)
        return self.scores(self.run("mw-combat", *fresh, *flags, stream=stream))

    def make(self, count: int, *flags: object) -> bytes:
        path = self.work / "made.pb"
        series = ("--seed", self.args.seed, "--count", count, "--threads", 1)
        self.run("mapwright", "gloomhaven", *series, *flags, "-o", path)
        return path.read_bytes()

    def check(self, name: str, figure: str, target: str, met: bool) -> None:
        print(f"{name}: {figure} (target: {target}){'' if met else ' MISSED'}", flush=True)
        self.missed += not met

    def referee(self, script: str, *words: object) -> None:
        command = [sys.executable, "-B", str(REFEREES / "scripts" / script), *map(str, words)]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        auc = json.loads(done.stdout.splitlines()[-1]).get("forest_auc")
        figure = f"status {done.returncode}" + (f", forest AUC {auc}" if auc else "")
        self.check(script, figure, "status 0", done.returncode == 0)

    def export(self, name: str, stream: bytes) -> list[Path]:
        self.run("mw-to-vgb", "-o", self.work / f"{name}-{{n}}.json", stream=stream)
        edition = json.loads(self.run("mw-to-secretariat", stream=stream))
        boards = [self.work / f"{name}-{n}.json" for n in range(len(edition["scenarios"]))]
        faults = list(edition_faults(edition, boards))
        self.check(f"Secretariat, {name}", "; ".join(faults) or "no fault", "none", not faults)
        return boards

    def monster_moves(self, cases: Path) -> None:
        command = [str(HERE.parents[1] / "tools/monster-moves"), str(cases)]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        self.check("monster moves", done.stdout.strip(), "all", done.returncode == 0)

    def official(self, files: list[Path]) -> None:
        self.export("official", self.run("mw-import", *files))
        stream = self.run("mw-import", *filter(is_plain, files))
        runs = 45 if self.args.full else 9
        means, games, before = [], 0.0, children_cpu()
        for level in range(4):
            rows = self.replay(stream, "--level", level, "--runs", runs)
            by_size = [fmean(row[f"combat.win_rate_{size}"] for row in rows) for size in SIZES]
            cuts = quantiles((row["combat.win_rate"] for row in rows), n=4, method="inclusive")
            print(
                f"{len(rows)} official, level {level}: by size",
                *(f"{rate:.2f}" for rate in by_size),
                "quartiles",
                *(f"{cut:.2f}" for cut in cuts),
            )
            means.append(fmean(by_size))
            games += sum(row["combat.games"] for row in rows)
        speed = games / (children_cpu() - before)
        self.check("official, won at level 1", f"{means[1]:.2f}", "over 0.5", means[1] > 0.5)
        falling = all(a > b for a, b in zip(means, means[1:]))
        self.check("by level", " ".join(f"{mean:.2f}" for mean in means), "falling", falling)
        self.check("games in a CPU second", f"{speed:.0f}", "300", speed >= 300)

    def bands(self, official: list[Path]) -> None:
        count = 100 if self.args.full else 4
        before = children_cpu()
        stream = self.make(count)
        cpu = (children_cpu() - before) / count
        self.check("CPU seconds for a scenario", f"{cpu:.2f}", "3", cpu <= 3)
        # The front door's last step has played them with dice that the search never saw.
        rows = self.scores(stream)
        low, high = rows[0]["scenario.band_low"], rows[0]["scenario.band_high"]

        def inside(played: list[Row]) -> int:
            return sum(all(low <= r[f"combat.win_rate_{n}"] <= high for n in SIZES) for r in played)

        least = 90 if self.args.full else 3
        self.check("in band", f"{inside(rows)} of {count}", str(least), inside(rows) >= least)
        if self.args.full:
            unplayed = self.replay(self.make(count, "--playtest=false"), "--runs", 45)
            print(f"in band without the search: {inside(unplayed)} of {count}")
        boards = self.export("generated", stream)
        self.referee("vgb_audit.py", "--strict", *boards)
        self.referee("vgb_table.py", *boards)
        if self.args.full and official:
            self.referee("vgb_alike.py", "--ours", *boards, "--official", *official)

    def win_rates(self) -> None:
        for rate, party in ((0.5, "brute,spellweaver"), (0.8, "cragheart,scoundrel,tinkerer")):
            stream = self.make(5 if self.args.full else 1, "--win-rate", rate, "--party", party)
            rows = self.replay(stream, "--party", party, "--runs", 500)
            worst = max(abs(row["combat.win_rate"] - rate) for row in rows)
            self.check(f"--win-rate {rate}, worst error", f"{worst:.3f}", "0.1", worst <= 0.1)


def main() -> int:
    parser = argparse.ArgumentParser(prog="combat.sh")
    parser.add_argument("bin", type=Path)
    parser.add_argument("--outside", type=Path)
    parser.add_argument("--full", action="store_true")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        trials = Trials(args, Path(work))
        official: list[Path] = []
        if args.outside:
            official = sorted((args.outside / "gloomhaven/scenarios").glob("*.json"))
            trials.monster_moves(args.outside / "gloomhaven/monster-moves.json")
            trials.official(official)
        trials.bands(official)
        trials.win_rates()
        return 1 if trials.missed else 0


if __name__ == "__main__":
    sys.exit(main())
