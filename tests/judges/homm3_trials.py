"""Makes or imports one Heroes III map, audits it, and compares mw-check with the audit."""

from __future__ import annotations

import json
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

Json = dict[str, Any]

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
# Both sides round to four decimals, and may break a tie differently.
ROUNDING = 1.01e-4


@dataclass
class Trial:
    """One map, and all that is wrong with it."""

    name: str
    audit: Json = field(default_factory=dict)
    check: Json = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)
    disagreements: list[str] = field(default_factory=list)

    def values(self, figure: str) -> list[int | None]:
        """A figure of the audit for each player, in order of colour."""
        return [row[figure] for row in self.audit["per_player"].values()]


@dataclass
class Bench:
    """Where the commands, the audit and the scratch files are."""

    bin: Path
    shared: Path
    scratch: Path

    def run(self, command: str, *words: str | Path) -> subprocess.CompletedProcess[bytes]:
        return subprocess.run([self.bin / command, *words], capture_output=True, check=False)

    def refusal(self, flags: list[str]) -> str | None:
        """What mw-lml says if it refuses these flags at once."""
        result = self.run("mw-lml", *flags, "--seed", "1")
        return last_line(result) if result.returncode == 2 else None

    def generated(self, flags: list[str], number: int) -> Trial:
        trial = Trial("mapwright homm3 " + " ".join(flags))
        h3m, stream = (self.scratch / f"{number}.{ending}" for ending in ("h3m", "pb"))
        made = self.run("mapwright", "homm3", *flags, "-o", h3m, "-o", stream)
        if made.returncode != 0:
            trial.problems.append(f"no map: {last_line(made)}")
            return trial
        self._audit(h3m, trial)
        trial.problems += [f"{fault['kind']}: {fault['detail']}" for fault in trial.audit["faults"]]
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
        command = [sys.executable, "-B", str(self.shared / "judges" / "h3m_audit.py"), str(h3m)]
        trial.audit = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)

    def _import(self, h3m: Path, trial: Trial) -> Path:
        stream = self.scratch / f"{h3m.stem}-imported.pb"
        imported = self.run("mw-import", h3m, "-o", stream)
        if imported.returncode != 0:
            trial.problems.append(last_line(imported))
            return stream
        self._compare(stream, trial, "after import")
        if self.run("mw-to-h3m", stream).stdout != h3m.read_bytes():
            trial.problems.append("the import is not exported as it was")
        return stream

    def _compare(self, stream: Path, trial: Trial, when: str) -> Json:
        checked = self.run("mw-check", "--json", stream)
        if not checked.stdout:
            trial.problems.append(last_line(checked))
            return {}
        report: Json = json.loads(checked.stdout)
        if "per_player" in trial.audit:
            trial.disagreements += [f"{when}: {d}" for d in differences(trial.audit, report)]
        return report


def last_line(result: subprocess.CompletedProcess[bytes]) -> str:
    lines = result.stderr.decode(errors="replace").strip().splitlines()
    return lines[-1] if lines else f"exit status {result.returncode}"


def paired_figures(audit: Json, report: Json) -> Iterator[tuple[str, Any, Any]]:
    """Each figure that both compute: its name, the audit's value and mw-check's."""
    figures = report["figures"]
    for name in MAP_FIGURES:
        yield name, audit[name], figures.get(name)
    counts = {n.removesuffix("_count"): v for n, v in figures.items() if n.endswith("_count") and v}
    yield "objects", audit["objects"], counts
    yield "colours", list(audit["per_player"]), list(report["per_player"])
    for colour, row in audit["per_player"].items():
        for name, value in row.items():
            yield f"{colour}'s {name}", value, report["per_player"].get(colour, {}).get(name)
    for name, value in audit["spread"].items():
        yield f"the spread of {name}", value, report["spread"].get(name)
    listed = {kind: min(count, FAULTS_LISTED) for kind, count in audit["fault_counts"].items()}
    yield "faults", listed, dict(Counter(fault["kind"] for fault in report["faults"]))


def differences(audit: Json, report: Json) -> Iterator[str]:
    for name, theirs, ours in paired_figures(audit, report):
        close = isinstance(theirs, float) and ours is not None and abs(theirs - ours) <= ROUNDING
        if theirs != ours and not close:
            yield f"{name} is {theirs} by the audit and {ours} by mw-check"
