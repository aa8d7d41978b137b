"""Makes maps from real templates, and holds them against independent audits.

Sweeps, of which the first three need --outside:
  list    every file lists its templates, or says why not
  maps    templates give maps at their smallest and their largest setting, which pass the audits
  jebus   fairness, prizes and CPU time of Jebus Cross at XL for two
  ours    the shipped templates give maps that pass the audits
  export  our graphs, written as templates, give maps that pass the audit against those files

The exit status is 1 if a figure misses its target.
"""

from __future__ import annotations

import argparse
import json
import random
import re
import resource
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

HERE = Path(__file__).resolve().parent
SHIPPED = HERE.parents[1] / "stages/homm3/template/shipped.json"
SIDES = ["S", "M", "L", "XL", "H", "XH", "G"]
JEBUS = "heroes3-template-util/sod_complete/Jebus Cross/rmg.txt"
QUICK_TEMPLATES, QUICK_JEBUS, FULL_JEBUS = 4, 2, 20
GAME_PRIZES = {"big_prizes": 14.6, "army_prizes": 5.8}


class Listed(NamedTuple):
    file: Path
    name: str
    sizes: list[str]
    players: list[int]

    def settings(self) -> list[list[str]]:
        """The least land with the fewest players, and the most with the most."""
        sizes = sorted(self.sizes, key=area)
        ends = {(sizes[0], self.players[0]), (sizes[-1], self.players[-1])}
        return [
            ["--size", size.removesuffix("+U"), "--players", str(players)]
            + ["--underground"] * size.endswith("+U")
            for size, players in sorted(ends)
        ]


def area(size: str) -> int:
    return (SIDES.index(size.removesuffix("+U")) + 1) ** 2 * (2 if size.endswith("+U") else 1)


def run(*words: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(words, capture_output=True, text=True, errors="replace", check=False)


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


class Judge:
    def __init__(self, args: argparse.Namespace, folder: Path) -> None:
        self.args, self.folder, self.misses, self.off_in_worth = args, folder, 0, 0
        largest = args.audit_up_to or ("G" if args.full else "M")
        self.most_audited = area(largest + "+U")
        self.templates: Path = (args.outside or folder) / "homm3/templates"
        self.door: Path = args.bin / "mapwright"
        self.files = sorted(
            path for path in self.templates.rglob("*") if path.suffix in (".txt", ".h3t", ".json")
        )

    def report(self, what: str, value: float, least: float, most: float) -> None:
        met = least <= value <= most
        self.misses += not met
        print(f"{what}: {value:.3g} (target {least:.3g} to {most:.3g}){'' if met else ' MISSED'}")

    def audit(self, judge: str, *words: str | Path) -> dict[str, Any]:
        output = run(sys.executable, "-B", HERE / "referees/scripts" / judge, *words).stdout
        result: dict[str, Any] = json.loads(output.splitlines()[0])
        return result

    def make(self, name: str, *flags: str | Path) -> Path | None:
        path = self.folder / f"{re.sub('[^A-Za-z0-9]+', '-', name)}.h3m"
        made = run(self.door, "homm3", *flags, "--threads", "1", "-o", path)
        if made.returncode != 0:
            print(f"  no map of {name}: {made.stderr.strip().splitlines()[-1:]}")
        return path if made.returncode == 0 else None

    def is_sound(self, path: Path, file: Path, name: str) -> bool:
        """Treasure out of range is counted apart: a cramped map has no room for it."""
        faults: list[dict[str, str]] = self.audit("h3m_audit.py", path)["faults"]
        faults += self.audit("h3m_rules.py", path)["faults"]
        found = self.audit("template_audit.py", file, name, path, "--monsters", "normal")["faults"]
        # The audit judges no mirror, and reads every file as Latin-1.
        faults += [fault for fault in found if fault["kind"] != "unreadable"]
        if faults:
            print(f"  {path.name}: {json.dumps(faults[:3])}")
        worth = [fault for fault in faults if fault["kind"] in ("treasure", "home_treasure")]
        self.off_in_worth += bool(worth)
        return faults == worth

    def listed(self, file: Path) -> list[Listed]:
        table = run(self.args.bin / "mw-template", "--list", file)
        rows = [line.split("\t") for line in table.stdout.splitlines()[1:]]
        return [
            Listed(file, name, sizes.split(","), [int(n) for n in re.findall(r"\d", players)])
            for name, sizes, players, _ in rows
        ]

    def sweep_list(self) -> None:
        unread = [file for file in self.files if not self.listed(file)]
        for file in unread:
            print(" ", run(self.args.bin / "mw-template", "--list", file).stderr.strip())
        share = 1 - len(unread) / len(self.files)
        self.report(f"share of {len(self.files)} files that list", share, 0.97, 1)

    def sweep_maps(self) -> None:
        every = [one for file in self.files for one in self.listed(file)]
        count = self.args.sample or (len(every) if self.args.full else QUICK_TEMPLATES)
        self.try_templates(random.Random(self.args.seed).sample(every, count))

    def sweep_ours(self) -> None:
        ours = [one._replace(sizes=one.sizes[:1]) for one in self.listed(SHIPPED)]
        self.try_templates(self.listed(SHIPPED) if self.args.full else ours)

    def try_templates(self, chosen: list[Listed]) -> None:
        count = len(chosen)
        whole = maps = sound = self.off_in_worth = 0
        for index, one in enumerate(chosen):
            if one.sizes == ["none"] or not one.players:
                print(f"  {one.name} allows no map")
                continue
            source: list[str | Path] = ["--template", one.file, "--template-name", one.name]
            paths = [
                self.make(" ".join([str(index), one.name, *flags[1::2]]), *source, *flags,
                          "--seed", str(self.args.seed + index))
                for flags in one.settings()
            ]  # fmt: skip
            whole += all(paths)
            for path, flags in zip(paths, one.settings()):
                if path and area(flags[1] + "+U" * ("--underground" in flags)) <= self.most_audited:
                    maps += 1
                    sound += self.is_sound(path, one.file, one.name)
        self.report(f"share of {count} templates with both maps", whole / count, 0.95, 1)
        if maps:
            self.report(f"share of {maps} audited maps that pass", sound / maps, 1, 1)
            allowed = 1 + maps // 4
            self.report("of those, with treasure out of range", self.off_in_worth, 0, allowed)

    def sweep_jebus(self) -> None:
        count, before = FULL_JEBUS if self.args.full else QUICK_JEBUS, cpu_seconds()
        flags: list[str | Path] = ["--template", self.templates / JEBUS, "--size", "XL"]
        seeds = range(self.args.seed, self.args.seed + count)
        made = [self.make(f"jebus {seed}", *flags, "--seed", str(seed)) for seed in seeds]
        print(f"CPU seconds for a map: {(cpu_seconds() - before) / count:.2f}")
        paths = [path for path in made if path]
        self.report("Jebus Cross maps", len(paths), count, count)
        audits = [self.audit("h3m_audit.py", path) for path in paths]
        plays = [self.audit("h3m_play.py", path) for path in paths]
        for mine in ("wood_tiles", "ore_tiles"):
            steps = [[player[mine] for player in audit["per_player"].values()] for audit in audits]
            self.report(f"worst gap in {mine}", max(max(s) - min(s) for s in steps), 0, 1)
        towns = [audit["spread"]["town_tiles"] for audit in audits]
        self.report("worst spread of town_tiles", max(towns), 0, 0.05)
        self.report("worst opening_spread", max(play["opening_spread"] for play in plays), 0, 0.1)
        leeway = 0.3 if self.args.full else 0.5  # Single maps vary more than a median of twenty.
        for prize, game in GAME_PRIZES.items():
            median = statistics.median(play[prize] for play in plays)
            self.report(f"median {prize}", median, (1 - leeway) * game, (1 + leeway) * game)

    def sweep_export(self) -> None:
        sound = 0
        for players, ending in ((2, "json"), (3, "txt")):
            file, seed = self.folder / f"ours.{ending}", ["--seed", str(self.args.seed)]
            run(self.door, "homm3", "--players", str(players), *seed, "--name", "Ours", "-o", file)
            path = self.make(f"ours {ending}", "--template", file, *seed)
            sound += path is not None and self.is_sound(path, file, "Ours")
        self.report("exported templates whose maps pass", sound, 2, 2)


def main() -> int:
    outside, own = ["list", "maps", "jebus"], ["ours", "export"]
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("bin", type=Path)
    parser.add_argument("--outside", type=Path, help="a folder that holds homm3/templates")
    parser.add_argument("--full", action="store_true", help="every template, and 20 of Jebus Cross")
    parser.add_argument("--sample", type=int, help="this many templates")
    parser.add_argument("--audit-up-to", choices=SIDES, help="by default M, or G with --full")
    parser.add_argument("--only", nargs="+", choices=outside + own)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="a folder for the maps")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        judge = Judge(args, args.keep or Path(scratch))
        judge.folder.mkdir(parents=True, exist_ok=True)
        for sweep in args.only or (outside + own if args.outside else own):
            getattr(judge, f"sweep_{sweep}")()
    return 1 if judge.misses else 0


if __name__ == "__main__":
    sys.exit(main())
