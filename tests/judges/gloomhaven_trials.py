"""Sets generated Gloomhaven scenarios against the referees and the official scenarios."""

import argparse
import csv
import json
import re
import statistics
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

Report = dict[str, Any]

REFEREES = Path(__file__).resolve().parent / "referees" / "scripts"
GOALS = ("kill-all", "boss", "loot", "escape", "survive")
WARNINGS = {"overlay-unproven", "tab-clash", "drawn-askew", "split-start", "too-large"}


class Trials:
    def __init__(self, args: argparse.Namespace, work: Path) -> None:
        self.bin: Path = args.bin.resolve()
        self.full: bool = args.full
        self.seed: int = args.seed
        self.work = work
        self.official: list[Path] = []
        if args.outside:
            self.official = sorted(args.outside.glob("gloomhaven/scenarios/*.json"))
        self.missed = False

    def show(self, name: str, value: object, met: bool) -> None:
        print(f"{name}: {value}{'' if met else '  MISSED'}", flush=True)
        self.missed |= not met

    def show_all(self, name: str, passed: Sequence[bool]) -> None:
        self.show(name, f"{sum(passed)} of {len(passed)}", bool(passed) and all(passed))

    def run(self, command: str, *args: object, statuses: Sequence[int] = (0,)) -> str:
        program: list[object] = [self.bin / command]
        if command.endswith(".py"):
            program = [sys.executable, "-B", REFEREES / command]
        words = [str(word) for word in (*program, *args)]
        done = subprocess.run(words, capture_output=True, text=True, check=False)
        if done.returncode not in statuses:
            sys.exit(f"{' '.join(words[:12])} ended with {done.returncode}: {done.stderr}")
        return done.stdout

    def reports(self, command: str, *args: object) -> list[Report]:
        return [json.loads(line) for line in self.run(command, *args, statuses=(0, 1)).splitlines()]

    def make(self, name: str, *flags: object) -> list[Path]:
        """Runs mw-scenario alone. Under --strict a fault that mw-check finds ends the trial."""
        self.seed += 1
        self.run(
            *("mapwright", "gloomhaven", "--playtest=false", "--strict", "--threads", 1),
            *("--seed", self.seed, *flags),
            *("-o", self.work / f"{name}.pb", "-o", self.work / f"{name}-{{n}}.json"),
        )
        return sorted(self.work.glob(f"{name}-*.json"), key=lambda p: (len(p.name), p.name))

    def judge(self, name: str, files: Sequence[Path]) -> list[Report]:
        audits = self.reports("vgb_audit.py", "--strict", *files)
        both = list(zip(audits, self.reports("vgb_table.py", *files)))
        for fault in (fault for pair in both for report in pair for fault in report["faults"]):
            print(f"  {fault}")
        passed = [not audit["faults"] and not table["faults"] for audit, table in both]
        self.show_all(f"{name} that pass the strict audit and the table", passed)
        return [audit["figures"] for audit in audits]

    def soundness(self) -> None:
        files: list[Path] = []
        asked = 0
        for goal in GOALS:
            for rooms in range(1, 11) if self.full else (1, 4, 10):
                count = 6 if self.full else 1
                flags = ("--goal", goal, "--rooms", rooms, "--count", count, "--cycles", 300)
                files += self.make(f"{goal}{rooms}", *flags)
                asked += count
        self.show("scenarios made over all goals and room counts", len(files), len(files) == asked)
        self.judge("those", files)

    def variety(self) -> None:
        files = self.make("default", "--count", 100 if self.official or self.full else 20)
        stories = [json.loads(path.read_text(encoding="utf-8"))["mapwright"] for path in files]
        texts = [f"{story['introduction']} {story['conclusion']}" for story in stories]
        self.show("different stories", len(set(texts)), len(set(texts)) == len(texts))
        # Sentences that differ only in a name count once.
        shapes = {
            re.sub(r"[A-Z][a-z']+", "", sentence)
            for text in texts
            for sentence in re.split(r"(?<=[.?])\s+", text)
        }
        self.show("different sentences in them", len(shapes), len(shapes) >= 3 * len(texts))
        if not self.official:
            return
        alike = self.reports("vgb_alike.py", "--ours", *files, "--official", *self.official)[-1]
        self.show("forest AUC (at most 0.85)", alike["forest_auc"], not alike["faults"])
        self.show("most telling figures (at most 0.72)", alike["worst"], not alike["faults"])

    def paper(self) -> None:
        self.make("paper", "--ideals", "paper", "--cycles", 200, "--count", 50 if self.full else 10)
        table = self.run("mw-cat", "--scores", self.work / "paper.pb").splitlines()
        rows = csv.DictReader(table, delimiter="\t")
        fitness = statistics.median(float(row["scenario.paper_fitness"]) for row in rows)
        self.show("median paper fitness after 200 cycles (at least 4.85)", fitness, fitness >= 4.85)

    def campaigns(self) -> None:
        for length in (2, 6, 12, 20) if self.full else (6,):
            files = self.make(f"book{length}", "--campaign", length, "--cycles", 300)
            figures = self.judge(f"scenarios of a campaign of {length}", files)
            sets = Counter(frozenset(tile[:2] for tile in each["tiles"]) for each in figures)
            self.show("  different sets of tiles", len(sets), len(sets) == length)
            self.show("  bosses in the last", figures[-1]["bosses"], bool(figures[-1]["bosses"]))

    def imports(self) -> None:
        if not self.official:
            return
        stream = self.work / "official.pb"
        self.run("mw-import", *self.official, "-o", stream)
        audits = self.reports("vgb_audit.py", *self.official)
        theirs = [
            {fault["code"] for fault in audit["faults"] + table["faults"]} - WARNINGS
            for audit, table in zip(audits, self.reports("vgb_table.py", *self.official))
        ]
        checks = self.reports("mw-check", "--json", stream)
        ours = [{fault["kind"] for fault in check["faults"]} for check in checks]
        self.show_all(
            "official files in which mw-check finds the referees' faults",
            [a == b for a, b in zip(ours, theirs)],
        )
        self.run("mw-to-vgb", stream, "-o", self.work / "again-{n}.json")
        files = [self.work / f"again-{n}.json" for n in range(len(self.official))]
        again = self.reports("vgb_audit.py", *files)
        self.show_all(
            "official files without a fault that export with the same figures",
            [
                before["figures"] == after["figures"]
                for before, after, faults in zip(audits, again, theirs)
                if not faults
            ],
        )
        self.judge("scenarios bred from them", self.make("bred", "--parents", stream, "--count", 3))


TRIALS: dict[str, Callable[[Trials], None]] = {
    "soundness": Trials.soundness,
    "variety": Trials.variety,
    "paper": Trials.paper,
    "campaigns": Trials.campaigns,
    "imports": Trials.imports,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bin", type=Path, help="the folder of the built commands")
    parser.add_argument("--outside", type=Path, help="holds gloomhaven/scenarios/*.json")
    parser.add_argument("--full", action="store_true", help="the samples of the manual")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", choices=TRIALS, action="append")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        trials = Trials(args, Path(work))
        for name in args.only or TRIALS:
            TRIALS[name](trials)
    return int(trials.missed)


if __name__ == "__main__":
    sys.exit(main())
