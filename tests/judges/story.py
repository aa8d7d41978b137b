"""Judges dungeons by their Markdown keys alone, as a game master would meet them."""

import argparse
import collections
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

MONSTERS = Path(__file__).parents[2] / "stages/dungeon/encounters/srd_monsters.tsv"
# The low, moderate and high budgets of the SRD 5.2.1 for each character, by level.
BUDGETS = {1: (50, 75, 100), 5: (500, 750, 1100), 11: (1900, 2900, 4100), 17: (4500, 7200, 11700)}
PARTIES = (3, 4, 5, 6)
SCENERY = {
    "pillar": "pillar", "statue": "statue", "idol": "statue", "altar": "altar", "tomb": "tomb",
    "fountain": "fountain", "throne": "throne", "brazier": "brazier", "rubble": "rubble",
    "bones": "bones", "barrel": "barrel", "cask": "barrel", "crate": "crate", "table": "table",
    "shelves": "shelves", "shelf": "shelves", "bed": "bed", "web": "web", "rug": "rug",
    "carpet": "rug", "pool": "water", "water": "water", "dais": "dais",
}  # fmt: skip


class Key:
    """A Markdown key, cut into rooms and quests."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.title = text.splitlines()[0]
        sections = re.split(r"(?m)^(?=#)", text)
        self.rooms = {
            int(found[1]): (found[2], section)
            for section in sections
            if (found := re.match(r"## (\d+)\. (.*)", section))
        }
        self.quests = {
            found[1]: section
            for section in sections
            if (found := re.match(r"# (?:Main|Side) quest: (.*)", section))
        }
        self.notes = ["".join(re.findall(r"(?m)^> (.*)", body)) for _, body in self.rooms.values()]

    def faults(self) -> list[str]:
        """What is missing, repeated or at odds with the rooms."""
        faults = []
        if len({name for name, _ in self.rooms.values()}) < len(self.rooms):
            faults.append("a room's name comes twice")
        for found in re.finditer(r" \(room (\d+)\)", self.text):
            name = self.rooms.get(int(found[1]), ("no such room", ""))[0]
            if not self.text[: found.start()].endswith(name):
                faults.append(f"room {found[1]} is misnamed")
        for note, (name, body) in zip(self.notes, self.rooms.values()):
            features = line(body, "Features").lower()
            faults += [
                f"the note of the {name} has a {word}, and the map has none"
                for word, feature in SCENERY.items()
                if re.search(rf"\b{word}s?\b", note, re.I) and feature not in features
            ]
        if re.search(r"[${}|]", self.text):
            faults.append("a slot was left unfilled")
        return faults + self.quest_faults()

    def quest_faults(self) -> list[str]:
        """Quests without a giver in the room named, a step or a reward, or that wait for ever."""
        faults = [] if 1 <= len(self.quests) <= 4 else [f"{len(self.quests)} quests"]
        for title, body in self.quests.items():
            giver = re.match(r"([^,]+),.*\(room (\d+)\)", line(body, "Giver"))
            if not giver or giver[1].lower() not in self.rooms[int(giver[2])][1].lower():
                faults.append(f"the giver of {title} is not on the map")
            if not line(body, "Step 1") or not line(body, "Reward"):
                faults.append(f"{title} lacks a step or a reward")
        done: set[str] = set()
        for _ in self.quests:
            done |= {
                title
                for title, body in self.quests.items()
                if set(re.findall("“(.*?)”", line(body, "Depends on"))) <= done
            }
        return faults + [f"{title} can never be finished" for title in self.quests.keys() - done]

    def fights(self, xp: dict[str, int]) -> list[tuple[int, bool]]:
        """The experience points of each fight, and whether its room has the boss."""
        return [
            (sum(int(n) * xp[name] for n, name in re.findall(r"(\d+) × ([^,]+)", fight)),
             "**Boss:**" in body)
            for _, body in self.rooms.values()
            for fight in re.findall(r"(?m)^Encounter.*", body)
        ]  # fmt: skip


def line(section: str, label: str) -> str:
    """The text of a section's line with this label; empty if it has none."""
    return " ".join(re.findall(rf"(?m)^\*\*{label}:\*\* (.*)", section))


def dungeon(binaries: Path, flags: str) -> float:
    """Runs the front door, and returns the seconds of CPU that it took."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [str(binaries / "mapwright"), "dungeon", "--threads", "1", *flags.split()]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"mapwright dungeon {flags}: {done.stderr}")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def keys(binaries: Path, flags: str) -> list[Key]:
    """The keys of some dungeons, none of which may miss a wish."""
    with tempfile.TemporaryDirectory() as folder:
        dungeon(binaries, f"{flags} --strict -o {folder}/{{n}}.md")
        return [Key(path.read_text()) for path in sorted(Path(folder).iterdir())]


class Table:
    """Prints figures beside their targets, and remembers a miss."""

    def __init__(self) -> None:
        self.sound = True
        print("| Figure | Measured | Target |\n|---|---|---|")

    def add(self, name: str, measured: object, target: str = "", met: bool = True) -> None:
        """Prints one row."""
        print(f"| {name} | {measured} | {target}{'' if met else ': MISSED'} |")
        self.sound = self.sound and met

    def add_faults(self, name: str, made: list[Key]) -> None:
        """Prints how many keys have no fault."""
        faults = [key.faults() for key in made]
        for key, found in zip(made, faults):
            for fault in found:
                print(f"{key.title}: {fault}", file=sys.stderr)
        self.add(name, f"{faults.count([])} of {len(made)}", "all", not any(faults))


def judge_variety(binaries: Path, seed: int, table: Table) -> None:
    """Titles and notes over 40 dungeons of 12 rooms."""
    made = keys(binaries, f"--rooms 12 --count 40 --seed {seed}")
    notes = [note for key in made for note in key.notes]
    titles = len({key.title for key in made})
    table.add("Distinct titles", titles, "40", titles == 40)
    share = len(set(notes)) / len(notes)
    table.add("Distinct room notes", f"{share:.1%}", "90%", share >= 0.9)
    firsts = {re.split(r"(?<=[.?”]) ", note)[0] for note in notes}
    table.add("Distinct first sentences of those", f"{len(firsts) / len(notes):.0%}")
    table.add_faults("Keys without a fault", made)


def judge_budgets(binaries: Path, seed: int, count: int, table: Table) -> None:
    """Fights at each level and party size. Every other party gets two floors."""
    rows = [row.split("\t") for row in MONSTERS.read_text().splitlines() if row[0] != "#"]
    xp = {row[0]: int(row[4]) for row in rows[1:]}
    tally: collections.Counter[str] = collections.Counter()
    made = []
    for level, budgets in BUDGETS.items():
        for party in PARTIES:
            seed += 1
            low, moderate, high = (party * each for each in budgets)
            flags = f"--party {party} --level {level} --floors {1 + party % 2} --seed {seed}"
            for key in keys(binaries, f"--rooms 12 --generations 100 --count {count} {flags}"):
                made.append(key)
                for spent, boss in key.fights(xp):
                    tally["fights"] += 1
                    tally["within"] += spent <= high
                    tally["grand"] += boss and spent > moderate
                    tally["slight"] += spent < low / 2
                    tally["low"] += spent <= low
                    tally["moderate"] += low < spent <= moderate
    within, fights = tally["within"], tally["fights"]
    table.add("Fights within the high budget", f"{within} of {fights}", "all", within == fights)
    table.add("Bosses above the moderate budget", f"{tally['grand']} of {len(made)}", "all",
              tally["grand"] == len(made))
    table.add("Low and moderate fights", f"{tally['low']} and {tally['moderate']}")
    table.add("Fights under half the low budget", tally["slight"])
    table.add_faults("Keys with rules and without a fault", made)


def judge_speed(binaries: Path, seed: int, table: Table) -> None:
    """The cost of a whole adventure, and how that of --difficulty grows."""
    with tempfile.TemporaryDirectory() as folder:
        outputs = " ".join(f"-o {folder}/crypt.{ending}" for ending in ("pdf", "md", "zip"))
        flags = f"--rooms 12 --party 4 --level 3 --floors 2 --seed {seed}"
        whole = dungeon(binaries, f"{flags} {outputs}")
        few, many = (
            dungeon(binaries, f"--rooms {rooms} --difficulty hard --seed {seed} -o {folder}/a.pb")
            for rooms in (40, 400)
        )
    table.add("Two floors to PDF, Markdown and Foundry, CPU", f"{whole:.2f} s", "2 s", whole <= 2)
    table.add("`--difficulty hard` at 40 and 400 rooms, CPU", f"{few:.2f} s and {many:.1f} s",
              "15 times", many <= 15 * few)


def main() -> int:
    """Runs the trials. Only --full times anything."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bin", type=Path, help="the folder that holds mapwright")
    parser.add_argument("--outside", help="not read")
    parser.add_argument("--full", action="store_true", help="208 dungeons for the budgets, not 32")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    table = Table()
    judge_variety(options.bin.resolve(), options.seed, table)
    judge_budgets(options.bin.resolve(), options.seed, 13 if options.full else 2, table)
    if options.full:
        judge_speed(options.bin.resolve(), options.seed, table)
    return 0 if table.sound else 1


if __name__ == "__main__":
    sys.exit(main())
