"""The manners that every command shares, and the commands that work on any stream."""

import json
import os
import pty
import signal
import subprocess

import harness

PLANS = "mw-lml --players 3 --size S --seed 7"


class Flags(harness.Case):
    def test_every_command_has_help_a_version_and_suggestions(self) -> None:
        self.assertGreater(len(harness.COMMANDS), 20)
        for command in harness.COMMANDS:
            self.assertIn(command, self.text(f"{command} --help").split("Example:")[1])
            self.assertRegex(self.text(f"{command} --version"), rf"^{command} .* \d+\.\d+\.\d+\n$")
            self.refused(f"{command} --treads 2", f"{command}: ", "did you mean --threads?")

    def test_a_picked_seed_is_printed_and_recorded(self) -> None:
        _, _, said = self.attempt("mw-lml -o picked.pb")
        self.same("cat picked.pb", f"mw-lml --seed {said.split()[-1]}")


class Streams(harness.Case):
    def test_threads_change_no_byte(self) -> None:
        stages = [PLANS + " --count 3", "mw-mlml --count 2", "mw-project --tries 2", "mw-place"]
        self.same(*(" | ".join(f"{s} --threads {n}" for s in stages) for n in (1, 2, 7)))

    def test_a_variation_does_not_depend_on_its_neighbours(self) -> None:
        self.same(
            f"{PLANS} --count 5 | mw-mlml | mw-project | mw-cat --pick 3",
            f"{PLANS} --first 3 | mw-mlml | mw-project",
        )

    def test_tries_keep_the_best(self) -> None:
        self.sh(f"{PLANS} --count 6 | mw-mlml -o graphs.pb")
        once = self.scores("mw-project graphs.pb", "project.score")
        best = self.scores("mw-project --tries 4 graphs.pb", "project.score")
        self.assertTrue(all(b >= o for b, o in zip(best, once, strict=True)))
        self.assertGreater(sum(best), sum(once))

    def test_views_read_back_in_every_family(self) -> None:
        self.sh(f"{PLANS} | {harness.HOMM3} > all.pb")
        self.sh("mw-scenario --seed 7 --cycles 20 >> all.pb")
        self.sh("mw-rooms --seed 7 --rooms 6 | mw-furnish | mw-objectives | mw-playtest >> all.pb")
        self.same(
            "mw-cat --binary all.pb",
            "mw-cat --text all.pb | mw-cat --binary",
            "mw-cat --json all.pb | mw-cat --binary",
            "mw-cat --json all.pb | jq . | sed 's/$/\\r/' | iconv -t UTF-16 | mw-cat --binary",
        )

    def test_numbered_outputs_hold_a_map_each(self) -> None:
        self.sh(PLANS + " --count 2 -o 'plan{n}.pb'")
        self.assertEqual(sorted(self.files()), ["plan0.pb", "plan1.pb"])
        self.same("cat plan1.pb", PLANS + " --first 1")

    def test_a_terminal_gets_a_summary_and_is_not_waited_on(self) -> None:
        screen, terminal = pty.openpty()
        for words, status, text in (PLANS, 0, b"map 0: seed 7"), ("mw-mlml", 2, b"no input"):
            result = subprocess.run(
                words.split(),
                env=self.env,
                stdin=terminal,
                stdout=terminal,
                stderr=terminal,
                timeout=harness.PATIENCE,
                check=False,
            )
            self.assertEqual(result.returncode, status)
            self.assertIn(text, os.read(screen, 10000))


class Selection(harness.Case):
    def test_best_keeps_the_top_whatever_the_order(self) -> None:
        self.sh(f"{PLANS} --count 6 | mw-mlml | mw-project -o maps.pb")
        scores = sorted(self.scores("cat maps.pb", "project.score"))
        self.assertEqual(self.scores("mw-best --keep 2 maps.pb", "project.score"), scores[:-3:-1])
        self.assertEqual(self.scores("mw-best --lowest maps.pb", "project.score"), scores[:1])
        tied = "mw-cat --json maps.pb | jq -c '.scores[].value = 1'"
        self.same(f"{tied} | mw-best --keep 2", f"{tied} | tac | mw-best --keep 2")
        self.refused("mw-best --by projet.score maps.pb", "nearest is project.score")

    def test_shards_give_the_winner_of_one_run(self) -> None:
        search = "mw-mlml | mw-project | mw-best"
        shard = f"{PLANS} --first {{}} --count 4 | {search}"
        self.same(f"{PLANS} --count 12 | {search}", f"seq 0 4 8 | parallel '{shard}' | mw-best")

    def test_check_reports_filters_and_scores(self) -> None:
        self.sh(f"{PLANS} | mw-mlml -o sound.pb")
        self.sh("mw-cat --json sound.pb | jq '.mlml.graph.edges = []' > broken.json")
        self.same("cat sound.pb", "mw-check --filter broken.json sound.pb")
        self.assertEqual(self.scores("mw-check --score sound.pb", "check.enemy_links_spread"), [0])
        status, output, _ = self.attempt("mw-check --json sound.pb broken.json")
        sound, broken = map(json.loads, output.splitlines())
        self.assertEqual((status, sound["faults"], len(sound["per_player"])), (1, [], 3))
        self.assertEqual(broken["faults"][0]["kind"], "unreachable")
        self.refused("mw-check --filter broken.json -o out.pb", "dropped map 0", status=1)
        # Dropping every map is no result, not bad input, all the way down a pipeline.
        self.assertEqual(self.attempt("mw-check --filter broken.json | mw-project | mw-best")[0], 1)


class BadInput(harness.Case):
    def test_every_reader_refuses_what_is_no_whole_stream(self) -> None:
        self.sh(f"{PLANS} > whole.pb; head -c 40 whole.pb > cut.pb; echo hello > word")
        self.sh("echo precious | tee out.pb out.png > out.tmj")
        for command in harness.COMMANDS:
            if "[FILE...]" not in self.text(f"{command} --help"):
                continue
            out = {"mw-render": "out.png", "mw-to-tiled": "out.tmj"}.get(command, "out.pb")
            self.refused(f"{command} -o {out}", "empty")
            self.refused(f"{command} cut.pb -o {out}", "cut.pb", "cut short at byte 40")
            self.refused(f"{command} word -o {out}", "word: ")
            self.refused(f"{command} missing -o {out}", "cannot read missing")
            self.refused(f"{command} . -o {out}", "directory")
            self.refused(f"{command} whole.pb -o nowhere/{out}", "cannot write nowhere/")

    def test_a_stage_that_died_between_maps_does_not_pass_for_a_short_stream(self) -> None:
        self.refused(f"{PLANS} --count 3 | head -c -5 | mw-mlml -o 'out{{n}}.pb'", "cut short")

    def test_mistakes_get_their_cure(self) -> None:
        self.sh(f"{PLANS} --count 2 | {harness.HOMM3} > two.pb; {PLANS} > plan.pb")
        self.refused("mw-place plan.pb", "run mw-project before mw-place")
        self.refused("mw-to-h3m two.pb -o map.h3m", "{n}", "mw-best")
        self.assertEqual(self.attempt("mw-to-h3m two.pb")[1], b"")
        self.refused("mw-dress two.pb -o map.h3m", "pipe it into mw-to-h3m")
        self.refused("mw-cat --pick 2 two.pb -o one.pb", "maps 0 to 1")
        self.refused("mw-lml --seed 1 --players 6 --size S", "--players 6")

    def test_limits_hold_under_a_cap_on_memory(self) -> None:
        cap = "ulimit -v 1000000; mw-cat --threads 1"
        self.refused(rf"{cap} <(printf '\352\004\377\377\377\377\007')", "limit of 32 MiB")
        self.refused(f"{cap} <(echo maps; yes '{{')", "limit of 100 levels")
        self.refused(f"{cap} <(echo 'maps {{'; yes)", "limit of 128 MiB")
        self.refused(f"{cap} /dev/zero", "limit of 128 MiB")
        self.refused("ulimit -v 1000000; mw-import /dev/zero", "limit of 256 MiB")


class Warnings(harness.Case):
    def test_a_missed_wish_is_said_scored_and_fatal_under_strict(self) -> None:
        wish = "--size S --players 4 --towns 5 --seed 1"
        for command in f"mw-lml {wish} -o map.pb", f"mapwright homm3 {wish} -o map.pb":
            status, _, said = self.attempt(command)
            self.assertEqual(status, 0)
            self.assertRegex(said, r"^mw-lml: asked for --towns 5.*, but got .*; .*--")
            self.assertGreaterEqual(self.scores("cat map.pb", "lml.missed_wishes")[0], 1)
            self.sh("rm map.pb")
            self.refused(f"{command} --strict", "asked for --towns 5", status=1)

    def test_an_exporter_warns_of_faults_and_refuses_them_under_strict(self) -> None:
        spoil = "mw-cat --json | jq 'del(.placement.pieces[0])'"
        self.sh(f"{PLANS} | {harness.HOMM3} | {spoil} > broken.json")
        for command in "mw-to-h3m -o a.h3m", "mw-to-tiled -o a.tmj", "mw-render -o a.svg":
            self.refused(f"{command} --strict broken.json", "mw-check finds a fault", status=1)
            status, _, said = self.attempt(f"{command} broken.json")
            self.assertEqual((status, said.count("mw-check finds a fault")), (0, 1), command)

    def test_letters_that_no_font_has_are_named(self) -> None:
        command = "mw-rooms --rooms 4 --seed 1 | mw-furnish --name '\U00013000\U0010fffd' | mw-render --strict -o a.png"
        self.refused(command, "\U0010fffd", "no font", status=1)


class UsersFiles(harness.Case):
    def test_no_command_destroys_one_by_surprise(self) -> None:
        self.sh("mapwright dungeon --rooms 5 --seed 1 -o k.pb -o art.png; cp k.pb k")
        self.refused("mw-check k.pb -o k.pb", "k.pb")
        for command in "mw-check k", "mw-check < k", "mw-cat k", "mw-cat --scores k", "mw-to-uvtt k", "mw-render k":
            self.refused(f"{command} -o ./k", "is an input")
        self.refused("mw-to-uvtt k.pb -o y.png", "would pass for a PNG", ".dd2vtt")
        self.refused("mw-to-tiled k.pb --tileset art.png -o a.tmj", "art.png", "would be lost")
        self.refused("mapwright dungeon --rooms 5 --seed 1 -o c.tmj -o c.tiles.png", "two outputs")

    def test_a_stage_rewrites_its_input_and_an_exporter_its_own_tile_set(self) -> None:
        self.sh("mw-rooms --rooms 5 --seed 1 -o k.pb; mw-furnish k.pb -o k.pb")
        self.assertEqual(len(self.scores("cat k.pb", "furnish.score")), 1)
        self.sh("mw-to-tiled k.pb -o a.tmj; mapwright dungeon --rooms 6 --seed 2 -o a.tmj")

    def test_one_run_serves_both_audiences(self) -> None:
        self.sh("mapwright dungeon --rooms 5 --seed 1 --audience both -o a.svg -o a.pb")
        self.same("cat a.svg", "mw-render --format svg a.pb")
        self.same("cat a.players.svg", "mw-render --format svg --audience players a.pb")


class Accidents(harness.Case):
    def test_a_full_disk_keeps_the_old_file(self) -> None:
        self.sh("echo precious > out.pb")
        self.refused(f"ulimit -f 4; {PLANS} --count 50 -o out.pb", "cannot write out.pb")
        self.refused(f"{PLANS} > /dev/full", "No space left")

    def test_a_closed_pipe_is_quiet(self) -> None:
        status, _, errors = self.attempt(f"trap '' PIPE; {PLANS} --count 1000000 | head -c 1")
        self.assertEqual((status, errors), (128 + signal.SIGPIPE, ""))

    def interrupt(self, count: int, once_there_is: str) -> int:
        process = self.start(f"exec {PLANS} --count {count} --threads 4 -o 'plan{{n}}.pb'")
        self.wait_until(lambda: any(self.folder.glob(once_there_is)), pause=0.001)
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.communicate(timeout=harness.PATIENCE), (b"", b""))
        return process.returncode

    def test_ctrl_c_leaves_no_file_while_other_threads_write(self) -> None:
        for turn in range(1, 41):
            self.assertEqual(self.interrupt(100000000, f".*-{5 * turn}"), -signal.SIGINT)
            self.assertEqual(os.listdir(self.folder), [])

    def test_ctrl_c_waits_while_files_take_their_names(self) -> None:
        self.assertIn(self.interrupt(2000, "plan0.pb"), (0, -signal.SIGINT))
        self.assertEqual(set(os.listdir(self.folder)), {f"plan{n}.pb" for n in range(2000)})


if __name__ == "__main__":
    harness.main()
