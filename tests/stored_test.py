"""Streams that earlier releases wrote still open, and seeds still give their maps."""

import hashlib

import harness

STORED = harness.ROOT / "tests/stored"
EXPORTERS = {
    "homm3": "mw-to-h3m",
    "gloomhaven": "mw-to-vgb",
    "dungeon": "mw-to-uvtt",
    "minidungeon": "mw-to-minidungeons",
}


class Stored(harness.Case):
    def test_a_stream_of_each_family_and_version_opens(self) -> None:
        versions = sorted(STORED.glob("v*"))
        self.assertTrue(versions)
        for version in versions:
            for family, exporter in EXPORTERS.items():
                with self.subTest(f"{version.name}/{family}"):
                    self.sh(f"gunzip < {version / family}.pb.gz > map.pb")
                    # The text view leaves out any field that the schema has lost.
                    self.same("cat map.pb", "mw-cat --text map.pb | mw-cat --binary")
                    self.assertRegex(self.text("mw-check map.pb"), r"^map 0 .*: sound\n")
                    self.assertIn(b"<svg", self.sh("mw-render --format svg map.pb"))
                    self.assertTrue(self.sh(f"{exporter} map.pb"))

    def test_seeds_give_the_maps_in_the_catalogue(self) -> None:
        lines = (STORED / "seeds.txt").read_text().splitlines()
        self.assertTrue(lines)
        for line in lines:
            expected, request = line.split(maxsplit=1)
            with self.subTest(request):
                self.sh(f"mapwright {request} -o map.pb")
                actual = hashlib.sha256(self.files()["map.pb"]).hexdigest()[: len(expected)]
                self.assertEqual(actual, expected, "if this is meant, run tools/store seeds")


if __name__ == "__main__":
    harness.main()
