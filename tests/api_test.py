"""Programs that use the library give the bytes of the commands."""

import harness

API = harness.ROOT / "tests/api"


class Api(harness.Case):
    def test_the_embedding_program_of_the_first_release(self) -> None:
        self.same(
            f"mw-lml --players 3 --size S --seed 7 | {harness.HOMM3} | mw-to-h3m",
            f"{API}/embed_1_0_0",
        )

    def test_a_stage_written_for_the_first_release_has_the_shared_manners(self) -> None:
        self.assertIn("--days N", self.text(f"{API}/forecast_1_0_0 --help"))
        self.refused(f"{API}/forecast_1_0_0 --dais 2", "mw-forecast: ", "did you mean --days?")

    def test_one_call_gives_the_files_of_the_front_door_in_every_family(self) -> None:
        for family, flags, outputs in (
            ("homm3", "size=S effort=2", "a.h3m a.pb a.png"),
            ("gloomhaven", "cycles=30 playtest=false", "a.json a.pb a.pdf"),
            ("dungeon", "rooms=6 difficulty=easy", "a.md a.pb a.tmj"),
            ("minidungeon", "generations=60 count=2", "a{n}.txt a.pb"),
        ):
            with self.subTest(family):
                self.sh(f"{API}/make {family} seed=7 {flags} {outputs}")
                from_library = self.files()
                self.assertGreaterEqual(len(from_library), 3)
                words = [f"--{flag}" for flag in flags.split()] + [f"-o {o}" for o in outputs.split()]
                self.sh(f"rm -- *; mapwright {family} --seed 7 {' '.join(words)}")
                self.assertTrue(from_library == self.files())
                self.sh("rm -- *")


if __name__ == "__main__":
    harness.main()
