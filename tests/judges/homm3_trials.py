"""Makes or imports one Heroes III map, audits it, and compares mw-check with the audit."""

from __future__ import annotations

import gzip
import json
import struct
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

Json = dict[str, Any]

REFEREES = Path(__file__).resolve().parent / "referees" / "scripts"

MUST_BE_ZERO = (
    "unguarded_player_pairs",
    "hard_edges",
    "misfit_edges",
    "misfit_roads",
    "thin_tiles",
    "unknown_templates",
)
MAP_FIGURES = (*MUST_BE_ZERO, "size", "levels", "players", "walkable", "overhanging_objects")
FAULTS_LISTED = 10
# The faults of mw-check that no referee looks for.
OWN_FAULTS = ("one_team",)
NAME_OFFSET = 10
NEW_NAME = "Written anew"
# Both sides round to four decimals, and may break a tie differently.
ROUNDING = 1.01e-4


@dataclass
class Trial:
    """One map, and all that is wrong with it."""

    name: str
    audit: Json = field(default_factory=dict)
    check: Json = field(default_factory=dict)
    broken_rules: list[Json] = field(default_factory=list)
    handicap: bool = False
    problems: list[str] = field(default_factory=list)
    disagreements: list[str] = field(default_factory=list)

    def values(self, figure: str) -> list[int | None]:
        """A figure of the audit for each player, in order of colour."""
        return [row[figure] for row in self.audit["per_player"].values()]


@dataclass
class Bench:
    """Where the commands and the scratch files are."""

    bin: Path
    scratch: Path

    def run(self, command: str, *words: str | Path) -> subprocess.CompletedProcess[bytes]:
        return subprocess.run([self.bin / command, *words], capture_output=True, check=False)

    def refusal(self, flags: list[str]) -> str | None:
        """What mw-lml says if it refuses these flags at once."""
        result = self.run("mw-lml", *flags, "--seed", "1")
        return last_line(result) if result.returncode == 2 else None

    def generated(self, flags: list[str], number: int) -> Trial:
        trial = Trial("mapwright homm3 " + " ".join(flags), handicap="--handicap" in flags)
        h3m, stream = (self.scratch / f"{number}.{ending}" for ending in ("h3m", "pb"))
        made = self.run("mapwright", "homm3", *flags, "-o", h3m, "-o", stream)
        if made.returncode != 0:
            trial.problems.append(f"no map: {last_line(made)}")
            return trial
        self._audit(h3m, trial)
        faults = trial.audit["faults"] + trial.broken_rules
        trial.problems += [f"{fault['kind']}: {fault['detail']}" for fault in faults]
        trial.problems += [f"{n} is {trial.audit[n]}" for n in MUST_BE_ZERO if trial.audit.get(n)]
        trial.check = self._compare(stream, trial, "before export")
        self._import(h3m, trial)
        return trial

    def existing(self, h3m: Path) -> Trial:
        trial = Trial(h3m.name)
        self._audit(h3m, trial)
        stream = self._import(h3m, trial)
        drawn = self.run("mw-render", stream, "-o", stream.with_suffix(".png"))
        if drawn.returncode != 0:
            trial.problems.append(last_line(drawn))
        return trial

    def _audit(self, h3m: Path, trial: Trial) -> None:
        trial.audit = referee("h3m_audit", h3m)
        trial.broken_rules = referee("h3m_rules", h3m)["faults"]

    def _import(self, h3m: Path, trial: Trial) -> Path:
        stream = self.scratch / f"{h3m.stem}-imported.pb"
        imported = self.run("mw-import", h3m, "-o", stream)
        if imported.returncode != 0:
            trial.problems.append(last_line(imported))
            return stream
        self._compare(stream, trial, "after import")
        if self.run("mw-to-h3m", stream).stdout != h3m.read_bytes():
            trial.problems.append("the import is not exported as it was")
        if self._export_renamed(stream) != renamed(h3m.read_bytes()):
            trial.problems.append("the import is not written whole under a new name")
        return stream

    def _export_renamed(self, stream: Path) -> bytes:
        """Under another name the stored file cannot be handed back, so the writer must run."""
        view = json.loads(self.run("mw-cat", "--json", stream).stdout)
        view["h3m"]["name"] = NEW_NAME
        edited = stream.with_suffix(".json")
        edited.write_text(json.dumps(view))
        return unpacked(self.run("mw-to-h3m", edited).stdout)

    def _compare(self, stream: Path, trial: Trial, when: str) -> Json:
        checked = self.run("mw-check", "--json", stream)
        if not checked.stdout:
            trial.problems.append(last_line(checked))
            return {}
        report: Json = json.loads(checked.stdout)
        if "per_player" in trial.audit:
            # With a handicap the audit compares all players, and mw-check only the humans.
            spreads = not trial.handicap or when == "after import"
            trial.disagreements += [f"{when}: {d}" for d in differences(trial, report, spreads)]
        return report


def referee(script: str, *words: str | Path) -> Json:
    command = [sys.executable, "-B", str(REFEREES / f"{script}.py"), *map(str, words)]
    done = subprocess.run(command, capture_output=True, check=False)
    if not done.stdout:
        sys.exit(f"{script}: {last_line(done)}")
    verdict: Json = json.loads(done.stdout)
    return verdict


def unpacked(file: bytes) -> bytes:
    return gzip.decompress(file) if file.startswith(b"\x1f\x8b") else file


def renamed(file: bytes) -> bytes:
    data = unpacked(file)
    end = NAME_OFFSET + 4 + struct.unpack_from("<I", data, NAME_OFFSET)[0]
    return data[:NAME_OFFSET] + struct.pack("<I", len(NEW_NAME)) + NEW_NAME.encode() + data[end:]


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(header, *rows)]
    print()
    for row in (header, ["-" * width for width in widths], *rows):
        print("| " + " | ".join(cell.ljust(width) for cell, width in zip(row, widths)) + " |")


def last_line(result: subprocess.CompletedProcess[bytes]) -> str:
    lines = result.stderr.decode(errors="replace").strip().splitlines()
    return lines[-1] if lines else f"exit status {result.returncode}"


def paired_figures(trial: Trial, report: Json, spreads: bool) -> Iterator[tuple[str, Any, Any]]:
    """Each figure that both compute: its name, the audit's value and mw-check's."""
    audit, figures = trial.audit, report["figures"]
    for name in MAP_FIGURES:
        yield name, audit[name], figures.get(name)
    counts = {n.removesuffix("_count"): v for n, v in figures.items() if n.endswith("_count") and v}
    yield "objects", audit["objects"], counts
    yield "colours", list(audit["per_player"]), list(report["per_player"])
    for colour, row in audit["per_player"].items():
        for name, value in row.items():
            yield f"{colour}'s {name}", value, report["per_player"].get(colour, {}).get(name)
    for name, value in audit["spread"].items() if spreads else ():
        yield f"the spread of {name}", value, report["spread"].get(name)
    counted = Counter(audit["fault_counts"]) + Counter(rule["kind"] for rule in trial.broken_rules)
    listed = {kind: min(count, FAULTS_LISTED) for kind, count in counted.items()}
    kinds = (fault["kind"] for fault in report["faults"] if fault["kind"] not in OWN_FAULTS)
    yield "faults", listed, dict(Counter(kinds))


def differences(trial: Trial, report: Json, spreads: bool) -> Iterator[str]:
    for name, theirs, ours in paired_figures(trial, report, spreads):
        close = isinstance(theirs, float) and ours is not None and abs(theirs - ours) <= ROUNDING
        if theirs != ours and not close:
            yield f"{name} is {theirs} by the audit and {ours} by mw-check"
