"""The `mapwright` command."""

import gzip
import os
import pathlib
import shutil
import signal
import subprocess

import harness

SMALL = "--players 2 --size S --seed 7"


def children_of(process: "subprocess.Popen[bytes]") -> dict[str, int]:
    children = pathlib.Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
    return {pathlib.Path(f"/proc/{pid}/comm").read_text().strip(): int(pid) for pid in children}


def is_running(pid: int) -> bool:
    try:
        return pathlib.Path(f"/proc/{pid}/stat").read_text().rsplit(") ", 1)[1][0] != "Z"
    except OSError:
        return False


class SameBytes(harness.Case):
    def made_by(self, command: str) -> dict[str, bytes]:
        self.sh(command)
        files = self.files()
        self.sh("rm -- *")
        return files

    def test_explain_prints_the_same_run_in_every_family(self) -> None:
        for request in (
            f"homm3 {SMALL} --name \"Bob's \\$HOME\" --effort 2 -o 'a b.h3m' -o a.png -o a.pb",
            "gloomhaven --seed 7 --cycles 30 -o a.JSON -o a.pdf --style ink",
            "dungeon --seed 7 --rooms 6 --difficulty easy -o a.dd2vtt -o a.tmj -o a.svg",
            "minidungeon --seed 7 --generations 60 --count 2 -o 'a{n}.txt'",
        ):
            with self.subTest(request):
                explained = self.text(f"mapwright {request} --explain")
                self.assertEqual(self.files(), {})
                files = self.made_by(f"mapwright {request} --threads 1")
                self.assertGreaterEqual(len(files), 2)
                self.assertTrue(files == self.made_by(f"mapwright {request} --threads 2"))
                self.assertTrue(files == self.made_by(explained), explained)

    def test_it_is_the_documented_pipeline(self) -> None:
        self.sh(f"mapwright homm3 {SMALL} --monsters 4 -o map.h3m -o map.pb")
        self.same("cat map.pb", f"mw-lml {SMALL} --monsters 4 | {harness.HOMM3}")
        self.same("cat map.h3m", "mw-to-h3m map.pb")

    def test_the_letter_case_of_a_value_changes_nothing(self) -> None:
        request = "--size M --water lakes --victory capture-town --factions tower,random"
        shouted = "--size m --water LAKES --victory Capture-Town --factions Tower,RANDOM"
        self.same(f"mw-lml --seed 7 {request}", f"mw-lml --seed 7 {shouted}")

    def test_the_command_in_a_map_makes_it_again(self) -> None:
        said = self.text(f"mapwright homm3 {SMALL} --effort 4 --threads 2 -o best.h3m -o best.pb")
        command, release = said.splitlines()[-1].split("  # ")
        self.assertRegex(command, rf"^mapwright homm3 {SMALL}( --first \d)?$")
        self.assertEqual(release, self.text("mapwright --version").strip())
        self.assertIn(command.encode(), gzip.decompress(self.files()["best.h3m"]))
        self.same("cat best.h3m", f"{command} -o again.h3m > /dev/null; cat again.h3m")

        every = self.scores(f"mw-lml {SMALL} --count 4 | {harness.HOMM3}", "stock.fairness")
        self.assertEqual(self.scores("cat best.pb", "stock.fairness"), [max(every)])

    def test_a_map_that_it_could_not_make_gives_its_pipeline(self) -> None:
        self.sh(f"mw-lml {SMALL} | {harness.HOMM3} | mw-stock --monsters 5 | mw-dress > map.pb")
        command = self.text("mw-cat map.pb").splitlines()[-1]
        self.assertIn("| mw-stock --monsters 5 |", command)
        self.same("cat map.pb", command)


class Failures(harness.Case):
    def test_bad_requests(self) -> None:
        self.sh("echo precious > map.h3m")
        self.refused("mapwright", "homm3, gloomhaven, dungeon or minidungeon")
        self.refused("mapwright dungoen", "did you mean dungeon?")
        self.refused("mapwright homm3", "-o map.h3m")
        self.refused("mapwright homm3 -o map.doc", "map.doc", ".h3m")
        self.refused("mapwright homm3 --palyers 2 -o map.h3m", "did you mean --players?")
        self.refused("mapwright homm3 --players 6 --size S -o map.h3m", "mw-lml: --players 6")
        self.refused("mapwright homm3 --name 龍 -o map.h3m", "U+9F8D")
        self.refused("mapwright homm3 -o map.h3m -o nowhere/map.png", "cannot write nowhere/")
        self.refused(f"mapwright homm3 {SMALL} --count 2 -o map.h3m", "{n}")

    def test_one_failed_output_holds_back_the_others(self) -> None:
        self.sh("echo precious > map.h3m")
        self.refused(f"mapwright homm3 {SMALL} --dpi 99999 -o map.h3m -o map.png", "mw-render: ")
        self.sh("ln -s /dev/full ../full.pb")
        self.refused(f"mapwright homm3 {SMALL} -o map.h3m -o ../full.pb", "No space left")

    def with_checker(self, script: str) -> str:
        """A front door whose mw-check first runs `script`, with its input in $map."""
        folder = self.scratch / "bin"
        folder.mkdir()
        shutil.copy(harness.BIN / "mapwright", folder)
        for command in harness.COMMANDS:
            if command != "mw-check":
                (folder / command).symlink_to(harness.BIN / command)
        (folder / "mw-check").write_text(
            f'#!/bin/bash\nmap=$(mw-cat --json)\n{script}\nmw-check "$@" <<<"$map"\n'
        )
        (folder / "mw-check").chmod(0o755)
        return str(folder / "mapwright")

    def test_a_faulty_map_is_never_written_and_the_next_candidate_is_tried(self) -> None:
        cut_in_two = "{mlml: {graph: {nodes: [{}, {}]}}}"
        spoil = f'if .recipe.steps[0].variation == "2" then . else {cut_in_two} end'
        door = self.with_checker(f"map=$(jq '{spoil}' <<<\"$map\")")
        self.refused(f"{door} homm3 {SMALL} --first 3 -o map.h3m", "mw-check: dropped", status=1)
        self.assertIn("--first 2", self.text(f"{door} homm3 {SMALL} --explain"))
        self.assertIn("--first 2", self.text(f"{door} homm3 {SMALL} -o map.h3m"))

    def interrupt(self, victim: str, signal_number: int) -> tuple[int, str]:
        process = self.start(f"exec mapwright homm3 {SMALL} --effort 1000000 -o map.h3m")
        self.wait_until(lambda: {"mw-best", "mw-place"} <= children_of(process).keys())
        children = children_of(process)
        os.kill(process.pid if victim == "mapwright" else children[victim], signal_number)
        _, errors = process.communicate(timeout=harness.PATIENCE)
        self.wait_until(lambda: not any(map(is_running, children.values())))
        self.assertEqual(os.listdir(self.folder), [])
        return process.returncode, errors.decode()

    def test_ctrl_c_leaves_nothing(self) -> None:
        self.assertEqual(self.interrupt("mapwright", signal.SIGINT), (-signal.SIGINT, ""))
        self.assertEqual(self.files(), {})

    def test_stages_do_not_outlive_a_front_door_that_is_killed(self) -> None:
        self.assertEqual(self.interrupt("mapwright", signal.SIGKILL), (-signal.SIGKILL, ""))

    def test_a_stage_that_dies_is_named(self) -> None:
        said = self.interrupt("mw-place", signal.SIGKILL)
        self.assertEqual(said, (1, "mapwright: mw-place died: Killed\n"))
        self.assertEqual(self.files(), {})


if __name__ == "__main__":
    harness.main()
