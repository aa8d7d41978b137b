"""Makes and checks many maps of all families, with random legal options.

Each run takes a family's pipeline from `mapwright --explain`, without the filter that would hide a
broken map, then checks every map and writes one in a random format. A stage may refuse flags that
do not go together, or give up on a map and say why. Anything else is a failure: a fault found by
mw-check, a map that cannot be exported, a crash or a hang. The exit status is then 1, as it is
if a family gives up on 1% of its maps. mw-check holds Heroes III maps to the game's caps.
"""

import argparse
import collections
import concurrent.futures
import dataclasses
import functools
import os
import random
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

MAPS_IN_A_RUN = 5
CPU_SECONDS = 120  # For any one command. Past it, the command counts as hung.
FLAG_CHANCE = 0.3
PLAYTEST_CHANCE = 0.05  # A Gloomhaven playtest takes seconds for each map.
PLAYTEST_FLAGS = {"party", "level", "win-rate", "runs"}

# Flags whose --help gives a list of words or a short range need no entry. These are the others:
# values that users would ask for, rather than all that are allowed.
# An empty list leaves a flag out.
VALUES: dict[str, dict[str, list[object]]] = {
    "homm3": {
        "size": ["S", "S", "M", "M", "M", "L", "XL"],
        "water": ["none", "lakes", "continents", "islands"],
        "victory": ["defeat-all", "capture-town", "defeat-monster",
                    "acquire-artifact", "build-grail"],
        "teams": [],
        "template": [],  # It refuses most other flags. tests/judges/templates.sh tries templates.
        "list": [],
        "humans": [1, 2],
        "template": ["crown", "ring", "duel", "allies", "long-march"],
        "factions": ["lobby", "tower,random"],
        "heroes": ["crag-hack", "random,solmyr"],
        "ban": ["town-portal,angel-wings", "prison,pandoras-box,necromancy,sandro", "artifact"],
    },
    "gloomhaven": {
        "cycles": [300, 1500],
        "population": [8, 20, 40],
        "campaign": [],  # A series takes no --effort, so "chapter" stands for it.
        "chapter": [1, 2, 3, 4],
        "with": ["ooze", "l1", "jekserah", "cave-bear,g2"],
        "playtest": [],
        "party": ["brute,spellweaver", "cragheart,mindthief,scoundrel,tinkerer"],
        "win-rate": [0.3, 0.8],
        "runs": [1, 20],
    },
    "dungeon": {
        "rooms": [3, 4, 6, 10, 15, 20, 40, 60, 100],
        "floors": [1, 2, 3],
        "events": [0, 1, 2, 3, 5],
        "locks": [0, 1, 3, 8],
        "secrets": [0, 2, 10],
        "k": [1, 2, 8],
        "level": [1, 3, 5, 11, 17, 20],
        "difficulty": [],  # It would fill the count with furnishings of the same rooms.
    },
    "minidungeon": {
        "width": [8, 10, 16, 24],
        "height": [8, 10, 16, 24],
        "monsters": [0, 3, 6, 12],
        "treasures": [0, 3, 10],
        "potions": [0, 2, 8],
        "deaths": [0.1, 0.3, 0.5],
        "min-walls": [0, 0.2, 0.45],
    },
}


@dataclasses.dataclass
class Result:
    """What came of one run."""

    command: str
    sound: int = 0
    given_up: int = 0
    refused: bool = False
    remark: str = ""
    failure: str = ""


def call(words: list[str], stdin: bytes = b"") -> "subprocess.CompletedProcess[bytes]":
    """Runs a command under the limit on CPU time."""
    limited = ["prlimit", f"--cpu={CPU_SECONDS}", "--core=0", *words]
    return subprocess.run(limited, input=stdin, capture_output=True, check=False,
                          timeout=20 * CPU_SECONDS)


@functools.cache
def manual(family: str) -> str:
    """The front door's help for a family."""
    return call(["mapwright", family, "--help"]).stdout.decode()


@functools.cache
def formats(family: str) -> list[tuple[str, str]]:
    """The ending and the name of each format, from the refusal that lists them."""
    said = call(["mapwright", family, "--format", "?", "-o", "map.pb"]).stderr.decode()
    return [(ending, name) for name, ending in re.findall(r"([\w-]+) \((\.\w+)\)", said)]


def flag_values(family: str) -> dict[str, list[object]]:
    """The values to try for each flag of the family's stages. None stands for a switch."""
    values: dict[str, list[object]] = {}
    for section in manual(family).split("\n\n"):
        if not re.match(r"Flags for mw-(?!render|to-)", section):
            continue
        for entry in re.split(r"\n  --", section)[1:]:
            name, *rest = entry.split()
            rule = "".join(re.findall(r"\[([^;\]]*)[^\[]*\]$", " ".join(rest)))
            if entry.startswith(name + "  "):
                values[name] = [None]
            elif span := re.fullmatch(r"(\d+) to (\d+)", rule):
                if int(span[2]) <= 10:
                    values[name] = list(range(int(span[1]), int(span[2]) + 1))
            elif re.fullmatch(r"[a-z, -]+ or [a-z -]+", rule) and name != "game":
                values[name] = [w for w in re.split(", | or ", rule) if w != "a file"]
    return {name: choice for name, choice in (values | VALUES[family]).items() if choice}


def random_flags(family: str, dice: random.Random) -> list[str]:
    """Some of the family's flags, with random values."""
    words = ["--seed", str(dice.randrange(10**9))]
    unplayed = family == "gloomhaven" and dice.random() > PLAYTEST_CHANCE
    words += ["--playtest=false"] if unplayed else []
    chosen = [name for name in flag_values(family) if dice.random() < FLAG_CHANCE]
    if unplayed:
        chosen = [name for name in chosen if name not in PLAYTEST_FLAGS]
    if "template" in chosen:
        known = call(["mw-template", "--help"]).stdout.decode()
        chosen = [name for name in chosen if f"  --{name} " in known]
    if "chapter" in chosen:
        words += ["--campaign", "4"]
    for name in chosen:
        value = dice.choice(flag_values(family)[name])
        words += [f"--{name}"] + ([] if value is None else [str(value)])
    if "--handicap" in words and "--humans" not in words:
        words += ["--humans", "1"]
    return words


def explain(family: str, flags: list[str], output: str) -> list[list[str]]:
    """The commands with which the front door would choose among a few maps."""
    effort = ["--effort", str(MAPS_IN_A_RUN)]
    plan = call(["mapwright", family, *flags, *effort, "--explain", "-o", output])
    if plan.returncode != 0:
        raise ValueError(last_line(plan))
    return [shlex.split(part) for part in plan.stdout.decode().split(" | ")]


def last_line(done: "subprocess.CompletedProcess[bytes]") -> str:
    """What a command said last, with how it ended."""
    lines = (done.stderr or done.stdout).decode(errors="replace").splitlines() or [""]
    return f"{done.args[3]} ended with {done.returncode}: {lines[-1]}"


def verify(family: str, maps: bytes, dice: random.Random) -> str:
    """Checks all maps and exports the first. Returns what is wrong, if anything."""
    checked = call(["mw-check", "--filter"], maps)
    if checked.returncode != 0 or checked.stderr:
        return last_line(checked)
    first = call(["mw-cat", "--pick", "0"], maps).stdout
    extension, name = dice.choice(formats(family))
    with tempfile.TemporaryDirectory() as folder:
        output = str(Path(folder, "map" + extension))
        written = call(explain(family, ["--seed", "1", "--format", name], output)[-1], first)
    return last_line(written) if written.returncode != 0 else ""


def run(family: str, seed: int) -> Result:
    """Makes, checks and exports a few maps."""
    dice = random.Random(seed)
    flags = random_flags(family, dice)
    try:
        commands = explain(family, flags, "map.pb")
    except ValueError as refusal:
        return Result(shlex.join(["mapwright", family, *flags]), refused=True, remark=str(refusal))
    stages = commands[:[command[0] for command in commands].index("mw-check")]
    result = Result(" | ".join(shlex.join(stage) for stage in stages))

    maps = b""
    for stage in stages:
        done = call([*stage, "--threads", "1"], maps)
        maps = done.stdout
        result.given_up += done.stderr.count(b": dropped map ")
        if done.stderr:
            result.remark = last_line(done)
        result.refused = done.returncode == 2 and stage is stages[0]
        if done.returncode not in (0, 1) and not result.refused:
            result.failure = last_line(done)
        if done.returncode != 0:
            return result
    result.failure = verify(family, maps, dice)
    if not result.failure:
        result.sound = call(["mw-cat", "--scores"], maps).stdout.count(b"\n") - 1
    return result


def soak(family: str, maps: int, seed: int, verbose: bool) -> "collections.Counter[str]":
    """Makes runs until the family has `maps` sound ones, or 20 have failed."""
    total: collections.Counter[str] = collections.Counter()
    dice = random.Random(f"{family} {seed}")
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        while total["sound"] < maps and total["failed"] < 20:
            batch = min(16, -((total["sound"] - maps) // MAPS_IN_A_RUN))
            seeds = [dice.getrandbits(64) for _ in range(batch)]
            for result in pool.map(functools.partial(run, family), seeds):
                total.update(runs=1, sound=result.sound, given_up=result.given_up,
                             refused=result.refused, failed=bool(result.failure))
                if result.failure or (verbose and result.remark):
                    label = "FAILED" if result.failure else "note"
                    print(f"{label}: {result.command}\n  {result.failure or result.remark}",
                          file=sys.stderr)
            if total["runs"] > 50 + maps:
                print(f"FAILED: {family} makes hardly any maps", file=sys.stderr)
                total["failed"] += 20
    return total


def main() -> int:
    """Prints a row for each family."""
    parser = argparse.ArgumentParser(prog="tools/soak", description=__doc__)
    parser.add_argument("--maps", type=int, default=10000, help="in all (default 10000)")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--family", action="append", choices=list(VALUES), help="default: all")
    parser.add_argument("--verbose", action="store_true", help="say why maps were given up")
    arguments = parser.parse_args()
    families = arguments.family or list(VALUES)

    print("| Family | Runs | Runs refused | Sound maps | Maps given up | Runs failed |")
    print("|---|---|---|---|---|---|", flush=True)
    failed = 0
    for family in families:
        total = soak(family, -(-arguments.maps // len(families)), arguments.seed, arguments.verbose)
        cells = [total[key] for key in ("runs", "refused", "sound", "given_up", "failed")]
        print("|", " | ".join(map(str, [family, *cells])), "|", flush=True)
        failed += total["failed"]
        if total["given_up"] >= 0.01 * (total["sound"] + total["given_up"]) > 0:
            print(f"FAILED: {family} gives up on 1% or more of its maps", file=sys.stderr)
            failed += 1
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
