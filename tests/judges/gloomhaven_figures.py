"""Sets the reports that gloomhaven.sh collects against the targets.

Usage: gloomhaven_figures.py FOLDER [--full]
"""

import csv
import json
import statistics
import sys
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any

Report = dict[str, Any]

# The 10th and 90th percentiles of the official scenarios.
OFFICIAL: dict[str, tuple[Callable[[Report], Any], float, float]] = {
    "rooms": (lambda f: f["rooms"], 2, 5.7),
    "hexes": (lambda f: f["hexes"], 77, 136),
    "occupied share": (lambda f: f["occupied_share"], 0.31, 0.56),
    "obstacle hexes": (lambda f: f["hexes_by_role"]["obstacle"], 1, 14),
    "coins": (lambda f: f["hexes_by_role"]["coin"], 0, 7),
    "monster types": (lambda f: len(f["monster_types"]), 3, 5),
    "difficulty for 2": (lambda f: f["difficulty"]["2"], 8.3, 20.7),
    "difficulty for 3": (lambda f: f["difficulty"]["3"], 13.2, 30),
    "difficulty for 4": (lambda f: f["difficulty"]["4"], 18, 40),
}
ORDINARY_MONSTERS = 34
WARNINGS = {"overlay-unproven", "tab-clash", "drawn-askew", "split-start"}

missed: list[str] = []


def show(name: str, value: object, met: bool = True) -> None:
    print(f"{name}: {value}{'' if met else '  MISSED'}")
    if not met:
        missed.append(name)


def show_share(name: str, passed: list[bool], least: float = 1) -> None:
    show(name, f"{sum(passed)} of {len(passed)}", sum(passed) >= least * len(passed) > 0)


def reports(path: Path) -> list[Report]:
    return [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]


def scores(path: Path, name: str) -> list[float]:
    with path.open(encoding="utf-8") as table:
        return [float(row[f"scenario.{name}"]) for row in csv.DictReader(table, delimiter="\t")]


def is_clean(report: Report) -> bool:
    figures = report["figures"]
    return (
        not report["faults"]
        and figures["doors_interlocked"] in (1, None)
        and min(figures["start_to_monster"].values()) >= 2
    )


def judge_defaults(folder: Path, full: bool) -> None:
    figures = [report["figures"] for report in reports(folder / "default.jsonl")]
    for name, (figure, low, high) in OFFICIAL.items():
        values = [figure(f) for f in figures]
        label = f"{name} (median {statistics.median(values):g}) within {low} to {high}"
        show_share(label, [low <= value <= high for value in values], 0.9)
    symmetry = statistics.median(f["obstacle_symmetry"] or 0 for f in figures)
    show("median obstacle symmetry", symmetry, symmetry >= 0.5)
    tile_sets = len({tuple(f["tiles"]) for f in figures})
    show("different tile sets", tile_sets, tile_sets >= 0.75 * len(figures))
    types = Counter(name for f in figures for name in f["monster_types"])
    show("monster types", len(types), len(types) == ORDINARY_MONSTERS or not full)
    show("scenarios with the rarest type", min(types.values()))
    for name in ("corridors", "loops"):
        show(f"with {name}", sum(value > 0 for value in scores(folder / "default.tsv", name)))
    for run, label, least in (("short", "after 200 cycles", 4.85), ("default", "by default", 4.9)):
        fitness = statistics.median(scores(folder / f"{run}.tsv", "paper_fitness"))
        show(f"median paper fitness {label}", round(fitness, 3), fitness >= least)


def judge_official(folder: Path) -> None:
    before = reports(folder / "official.jsonl")
    faults = [{fault["code"] for fault in report["faults"]} - WARNINGS for report in before]
    checked = reports(folder / "official.check")
    show_share(
        "official files in which mw-check finds the audit's faults",
        [{f["kind"] for f in ours["faults"]} == codes for ours, codes in zip(checked, faults)],
    )
    again = reports(folder / "again.jsonl")
    show_share(
        "official files without a fault that export with the same figures",
        [
            a["figures"] == b["figures"] and len(b["faults"]) <= len(a["faults"])
            for a, b, codes in zip(before, again, faults)
            if not codes
        ],
    )


def main() -> int:
    folder = Path(sys.argv[1])
    for path in [folder / "default.jsonl", folder / "short.jsonl", *sorted(folder.glob("goal*l"))]:
        show_share(f"{path.stem}: pass the audit", [is_clean(r) for r in reports(path)])
    show_share("bred: pass the audit", [not r["faults"] for r in reports(folder / "bred.jsonl")])
    judge_defaults(folder, "--full" in sys.argv)
    judge_official(folder)
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
