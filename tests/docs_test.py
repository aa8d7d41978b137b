"""Runs each `sh` block of the README and the docs. Blocks marked `shell` are left alone."""

import re

import harness

# The files that the pages take for granted.
INPUTS = f"""
mapwright homm3 --players 2 --size S --seed 1 -o map.pb -o old.h3m
mkdir official levels docs
mapwright gloomhaven --seed 1 --count 3 --cycles 30 --playtest=false -o 'official/{{n}}.json'
mapwright gloomhaven --seed 2 --cycles 30 --playtest=false -o scenario.pb -o scenario.json
mapwright dungeon --seed 1 --rooms 8 -o dungeon.pb
mapwright minidungeon --seed 1 -o level.pb -o level.txt
cp level.txt levels/
cp -rL {harness.ROOT}/docs/examples docs/
cp -rL {harness.ROOT}/proto .
"""


class Docs(harness.Case):
    def test_the_commands_on_every_page_work(self) -> None:
        self.sh(INPUTS + "cp -r . ../inputs")
        pages = [harness.ROOT / "README.md", *sorted(harness.ROOT.glob("docs/*.md"))]
        self.assertGreater(len(pages), 5)
        for page in pages:
            self.sh("rm -rf -- *; cp -r ../inputs/* .")
            for block in re.findall(r"(?ms)^```sh\n(.*?)^```", page.read_text()):
                with self.subTest(page.name):
                    self.sh(re.sub(r"tools/run (mw-)?", lambda run: run[1] or "mapwright ", block))

    def test_the_python_stage_adds_a_score_and_an_extension_that_stages_keep(self) -> None:
        self.sh(f"cp -rL {harness.ROOT}/proto .; protoc --python_out=. proto/*.proto")
        stage = f"PYTHONPATH=. python3 {harness.ROOT}/docs/examples/dead_ends.py"
        self.sh("mw-lml --seed 7 --count 6 | mw-mlml > graphs.pb")
        self.assertEqual(
            self.scores(f"{stage} < graphs.pb | mw-project", "dead_ends.count"),
            self.scores("mw-check --score graphs.pb", "check.dead_ends"),
        )
        kept = self.text(f"{stage} < graphs.pb | mw-project | mw-cat --json | mw-cat --text")
        self.assertEqual(kept.count("google.protobuf.ListValue"), 6)
        self.assertEqual(self.attempt(f"head -c -5 graphs.pb | {stage}")[0], 2)

    def test_the_embedding_program_gives_the_bytes_of_the_commands(self) -> None:
        self.sh(f"{harness.ROOT}/docs/examples/embed")
        self.same(f"mw-lml --players 3 --size S --seed 7 | {harness.HOMM3} | mw-to-h3m", "cat map.h3m")


if __name__ == "__main__":
    harness.main()
