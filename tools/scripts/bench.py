"""Times commands. Each row is the median over seeds 1 to --runs, and its greatest peak memory."""

import argparse
import dataclasses
import os
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time


@dataclasses.dataclass
class Row:
    name: str
    command: str  # $seed stands for the run's seed.
    target: str = ""
    maps: int = 1  # Times are given for each map.
    needs: str = ""  # A command that makes its input.
    once: bool = False


def stage_rows(label: str, stages: list[str], finals: list[str]) -> list[Row]:
    """Each stage by itself, on the output of those before it; then what reads the finished map."""
    stages = [stages[0] + " --seed $seed"] + stages[1:]
    rows = []
    for i, command in enumerate(stages + finals):
        needs = " | ".join(stages[:i]) + " > in.pb" if i else ""
        name = f"{command.replace(' --seed $seed', '')} ({label})"
        rows.append(Row(name, command + (" in.pb" if i else "") + " > out", needs=needs))
    return rows


MEDIUM = "mw-lml --players 4,mw-mlml,mw-project,mw-place,mw-fill,mw-stock,mw-dress".split(",")
DUNGEON = ["mw-rooms --rooms 30", "mw-furnish", "mw-objectives"]
PNG = "mw-render -o out.png"
HOMM3 = "mapwright homm3 --seed $seed"


def stream_row(name: str, count: int, target: str, prefix: str = "") -> Row:
    command = f"{prefix}{HOMM3} --players 4 --count {count} -o 'out{{n}}.h3m'"
    return Row(name, command, target, count, once=count > 200)


ROWS = [
    Row("an empty command, which every row includes", "true"),
    *stage_rows("homm3 M", MEDIUM, ["mw-check", "mw-to-h3m", PNG, "mw-best", "mw-cat --json"]),
    Row("mw-import (homm3 M)", "mw-import in.h3m", needs=f"{HOMM3} --players 4 -o in.h3m > log"),
    *stage_rows("gloomhaven", ["mw-scenario"], ["mw-check", "mw-to-vgb", PNG]),
    *stage_rows("dungeon", DUNGEON, ["mw-encounters", "mw-playtest", "mw-check", "mw-to-uvtt", PNG]),
    Row("homm3 M, 4 players", f"{HOMM3} --players 4 -o out.h3m", "250 ms wall"),
    Row("homm3 XL, 8 players", f"{HOMM3} --players 8 --size XL -o out.h3m", "5 s wall"),
    Row(
        "homm3 XL, 8 players, two levels",
        f"{HOMM3} --players 8 --size XL --underground -o out.h3m",
        "2 s wall, 200 MB",
    ),
    stream_row("homm3 M, each of a stream of 200", 200, "100 ms CPU"),
    stream_row("homm3 M, the same stream on one core", 200, "1.7 times as slow", "taskset -c 0 "),
    stream_row("homm3 M, each of a long stream of 2,000", 2000, "as in 200"),
    Row("gloomhaven", "mapwright gloomhaven --seed $seed -o out.json", "500 ms CPU"),
    Row(
        "gloomhaven, each of 50 with the paper's settings",
        "mw-scenario --seed $seed --population 10 --cycles 200 --mutation 0.75 --count 50"
        " --threads 1",
        "20 ms CPU",
        maps=50,
    ),
    Row("dungeon, 30 rooms", "mapwright dungeon --rooms 30 --seed $seed -o out.pb", "1 s wall"),
    Row("dungeon, to .dd2vtt and .pdf", "mapwright dungeon --seed $seed -o out.dd2vtt -o out.pdf"),
    Row(
        "dungeon, the paper's on-demand run",
        "mw-rooms --pieces 100 --population 480 --generations 500 --seed $seed",
        "3 s CPU",
    ),
    Row("dungeon, 100 rooms", "mw-rooms --rooms 100 --seed $seed"),
    Row("dungeon, 1,000 rooms", "mw-rooms --rooms 1000 --seed $seed", once=True),
    *(
        Row(
            f"minidungeon, {critic}, {aim}",
            f"mw-minidungeon --critic {critic} --aim {aim} --seed $seed",
            "500 ms CPU",
        )
        for critic in ("monster-killer", "treasure-collector")
        for aim in ("utility", "risk")
    ),
]


def measure(row: Row, seed: int) -> tuple[float, float, float]:
    """CPU and wall time in ms for each map, and the largest process's peak memory in MB."""
    with tempfile.TemporaryDirectory() as folder:
        env = os.environ | {"seed": str(seed)}
        subprocess.run(row.needs, shell=True, cwd=folder, env=env, check=True)
        # GNU time starts the command afresh, so that this process's memory does not count.
        words = ["time", "--format=%M", "--output=peak", "sh", "-c", row.command]
        start = time.perf_counter()
        with subprocess.Popen(words, cwd=folder, env=env, stdout=subprocess.DEVNULL) as process:
            _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        if status != 0:
            sys.exit(f"tools/bench: this failed with seed={seed}: {row.command}")
        peak = int(pathlib.Path(folder, "peak").read_text()) * 1024 / 1e6
    return (usage.ru_utime + usage.ru_stime) * 1000 / row.maps, wall * 1000 / row.maps, peak


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/bench", description=__doc__)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("words", nargs="*", help="only the rows whose name holds one of these")
    arguments = parser.parse_args()
    rows = [row for row in ROWS if any(word in row.name for word in arguments.words or [""])]
    if not rows or arguments.runs < 1:
        parser.error("that leaves nothing to measure")
    print("| Work | CPU, ms | Wall, ms | Peak, MB | Target |\n|---|--:|--:|--:|---|")
    for row in rows:
        seeds = range(1, 2 if row.once else arguments.runs + 1)
        cpu, wall, peak = zip(*(measure(row, seed) for seed in seeds))
        figures = f"{statistics.median(cpu):.0f} | {statistics.median(wall):.0f} | {max(peak):.0f}"
        print(f"| {row.name} | {figures} | {row.target} |", flush=True)


if __name__ == "__main__":
    main()
