"""The `mapwright` command."""

import gzip
import os
import signal

import harness

SMALL = "--players 2 --size S --seed 7"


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

    def test_an_interrupted_run_leaves_nothing(self) -> None:
        process = self.start(f"exec mapwright homm3 {SMALL} --count 1000000 -o '{{n}}.h3m' -o all.pb")
        self.wait_until(lambda: any(self.folder.iterdir()))
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.communicate(timeout=harness.PATIENCE), (b"", b""))
        self.assertEqual((process.returncode, os.listdir(self.folder)), (-signal.SIGINT, []))


class StoredMaps(harness.Case):
    def test_a_stage_is_redone_as_in_the_shell(self) -> None:
        self.sh(f"mapwright homm3 {SMALL} -o map.pb")
        again = "mapwright homm3 --map map.pb --redo fill --seed 9 -o again.h3m"
        self.same(f"{again} > /dev/null; cat again.h3m", "mw-fill --seed 9 map.pb | mw-stock | mw-dress | mw-to-h3m")

    def test_a_games_file_is_drawn_but_never_replaced(self) -> None:
        self.sh(f"mapwright homm3 {SMALL} -o old.h3m")
        self.same("mapwright homm3 --map old.h3m -o a.svg > /dev/null; cat a.svg", "mw-import old.h3m | mw-render --format svg")
        self.refused("mapwright homm3 --map old.h3m -o old.h3m", "old.h3m is an input")


if __name__ == "__main__":
    harness.main()
