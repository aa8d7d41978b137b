"""Times commands. Each row is the median over seeds 1 to --runs.

A command is started directly, with no shell or other wrapper. Its peak memory comes from one more run.
"""

import argparse
import dataclasses
import os
import pathlib
import shlex
import statistics
import subprocess
import sys
import tempfile


@dataclasses.dataclass
class Row:
    name: str
    command: str  # $seed stands for the run's seed.
    needs: str = ""  # A shell command that makes its input.
    maps: int = 1  # Times are given for each map.
    compared: bool = False  # Whether release 1.0.0 can run it too.


def stage_rows(stages: list[str], finals: list[str]) -> list[Row]:
    """Each stage by itself, on the output of those before it; then what reads the finished map."""
    label = stages[0]
    stages = [f"{label} --seed $seed", *stages[1:]]
    return [Row(label, stages[0])] + [
        Row(f"{command} ({label})", f"{command} in.pb", " | ".join(stages[:i]) + " > in.pb")
        for i, command in enumerate(stages[1:] + finals, 1)
    ]


def whole(request: str, compared: bool = False) -> Row:
    return Row(request, f"mapwright {request} --seed $seed", compared=compared)


LAND = ["mw-lml --players 4", "mw-mlml", "mw-project", "mw-place", "mw-fill", "mw-stock", "mw-dress"]
DUNGEON = ["mw-rooms --rooms 30", "mw-furnish", "mw-objectives", "mw-encounters"]
PNG = "mw-render -o out.png"
LARGEST = "homm3 --players 8 --size XL --underground"
PAPERS_SEARCH = "mw-scenario --population 10 --cycles 200 --mutation 0.75"

ROWS = [
    whole("homm3 --players 4 --size M -o x.h3m", compared=True),
    whole(f"{LARGEST} -o x.h3m", compared=True),
    whole("homm3 --players 4 --size M -o x.h3m -o x.png -o x.pdf", compared=True),
    Row(
        "a PDF of the XL map",
        "mw-render in.pb -o x.pdf",
        f"mapwright {LARGEST} --seed $seed -o in.pb",
        compared=True,
    ),
    Row(PAPERS_SEARCH, f"{PAPERS_SEARCH} --seed $seed", compared=True),
    whole("gloomhaven -o x.json"),
    whole("dungeon --rooms 12 --party 4 --level 3 --floors 2 -o x.pdf -o x.md -o x.zip"),
    whole("minidungeon -o x.txt"),
    # Ten times the size.
    *(whole(f"dungeon --rooms {rooms} --difficulty hard -o x.pb") for rooms in (40, 400)),
    *(whole(f"dungeon --rooms {rooms} --scale table -o x.pdf") for rooms in (10, 100)),
    *(
        Row(f"each of {n} medium maps", f"mapwright homm3 --count {n} --seed $seed -o {{n}}.h3m", maps=n)
        for n in (20, 200)
    ),
    *stage_rows(LAND, ["mw-check", "mw-to-h3m", "mw-to-template", PNG, "mw-best", "mw-cat --json"]),
    Row("mw-import", "mw-import in.h3m", "mapwright homm3 --players 4 --seed $seed -o in.h3m"),
    *stage_rows(["mw-template --template ring"], []),
    *stage_rows(["mw-scenario", "mw-combat"], ["mw-check", "mw-to-vgb", "mw-to-secretariat", PNG]),
    *stage_rows(
        DUNGEON,
        ["mw-playtest", "mw-check", "mw-to-markdown", "mw-to-foundry", "mw-to-uvtt", PNG],
    ),
]


def measure(row: Row, seed: int, folder_of_commands: str = "", memory: bool = False) -> float:
    """CPU time in ms for each map, or peak memory in MB."""
    path = ":".join(filter(None, [folder_of_commands, os.environ["PATH"]]))
    env = os.environ | {"seed": str(seed), "PATH": path}
    words = shlex.split(row.command.replace("$seed", str(seed)))
    # GNU time starts the command afresh, so that this process's memory does not count.
    wrapper = ["time", "--format=%M", "--output=peak"] if memory else []
    quiet = subprocess.DEVNULL
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(row.needs, shell=True, cwd=folder, env=env, check=True, capture_output=True)
        with subprocess.Popen(wrapper + words, cwd=folder, env=env, stdout=quiet, stderr=quiet) as run:
            _, status, usage = os.wait4(run.pid, 0)
        if status != 0:
            sys.exit(f"tools/bench: this failed: {shlex.join(words)}")
        if memory:
            return int(pathlib.Path(folder, "peak").read_text()) * 1024 / 1e6
    return float(usage.ru_utime + usage.ru_stime) * 1000 / row.maps


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/bench", description=__doc__)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--against", metavar="BIN", help="another release's commands, run in turn")
    parser.add_argument("words", nargs="*", help="only the rows whose name holds one of these")
    arguments = parser.parse_args()
    rows = [row for row in ROWS if any(word in row.name for word in arguments.words or [""])]
    if not rows or arguments.runs < 1:
        parser.error("that leaves nothing to measure")
    print("| Work | CPU, ms | Peak, MB | Against the other |\n|---|--:|--:|--:|")
    for row in rows:
        times, ratios = [], []
        for seed in range(1, arguments.runs + 1):
            times.append(measure(row, seed))
            if arguments.against and row.compared:
                ratios.append(times[-1] / measure(row, seed, os.path.abspath(arguments.against)))
        ratio = f"{statistics.median(ratios):.2f}" if ratios else ""
        peak = measure(row, 1, memory=True)
        print(f"| {row.name} | {statistics.median(times):.0f} | {peak:.0f} | {ratio} |", flush=True)


if __name__ == "__main__":
    main()
