"""What the tests of whole commands share: a scratch folder, a shell, and a report of each case."""

import os
import pathlib
import signal
import subprocess
import sys
import tempfile
import time
import typing
import unittest
import xml.etree.ElementTree

Path = pathlib.Path

ROOT = Path.cwd()
BIN = (ROOT / "tools/bin/mapwright").resolve().parent
COMMANDS = sorted(path.name for path in (ROOT / "tools/bin").glob("mw-*"))
# Only a bound against hanging.
PATIENCE = 240

HOMM3 = "mw-mlml | mw-project | mw-place | mw-fill | mw-stock | mw-dress"


class Case(unittest.TestCase):
    """Runs shell commands in a folder of its own, with a TMPDIR of its own."""

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(dir=os.environ["TEST_TMPDIR"])
        self.addCleanup(scratch.cleanup)
        self.scratch = Path(scratch.name)
        self.folder = self.scratch / "work"
        self.temporary = self.scratch / "tmp"
        self.folder.mkdir()
        self.temporary.mkdir()
        self.env = {
            "PATH": f"{BIN}:/usr/bin:/bin",
            "HOME": str(self.scratch),
            "TMPDIR": str(self.temporary),
            "LC_ALL": "C.UTF-8",
        }

    def start(self, command: str) -> "subprocess.Popen[bytes]":
        process = subprocess.Popen(
            ["bash", "-e", "-o", "pipefail", "-c", command],
            cwd=self.folder,
            env=self.env,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
        )
        self.addCleanup(process.kill)
        return process

    def attempt(self, command: str) -> tuple[int, bytes, str]:
        process = self.start(command)
        output, errors = process.communicate(timeout=PATIENCE)
        return process.returncode, output, errors.decode(errors="replace")

    def sh(self, command: str) -> bytes:
        status, output, errors = self.attempt(command)
        self.assertEqual(status, 0, f"{command}\n{errors}")
        return output

    def text(self, command: str) -> str:
        return self.sh(command).decode()

    def same(self, first: str, *others: str) -> None:
        expected = self.sh(first)
        self.assertTrue(expected, first)
        for other in others:
            self.assertTrue(self.sh(other) == expected, f"these differ:\n{first}\n{other}")

    def scores(self, command: str, name: str) -> list[float]:
        header, *rows = self.text(f"{command} | mw-cat --scores").splitlines()
        column = header.split("\t").index(name)
        return [float(row.split("\t")[column]) for row in rows]

    def files(self) -> dict[str, bytes]:
        paths = [*self.folder.rglob("*"), *self.temporary.iterdir()]
        return {path.name: path.read_bytes() if path.is_file() else b"" for path in paths}

    def refused(self, command: str, *words: str, status: int = 2) -> None:
        """Expects one line that holds `words`, and no change to any file."""
        before = self.files()
        actual, _, errors = self.attempt(command)
        self.assertEqual((actual, errors.count("\n")), (status, 1), f"{command}\n{errors}")
        for word in words:
            self.assertIn(word, errors, command)
        self.assertTrue(self.files() == before, f"{command} changed files: {list(self.files())}")

    def wait_until(self, condition: typing.Callable[[], object], pause: float = 0.02) -> None:
        deadline = time.monotonic() + PATIENCE
        while not condition():
            self.assertLess(time.monotonic(), deadline, "waited in vain")
            time.sleep(pause)


def main() -> None:
    """Runs the tests, and writes the JUnit report that Bazel asks for."""
    # A job in the background ignores Ctrl-C, and the commands would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    loader = unittest.TestLoader()
    if "TESTBRIDGE_TEST_ONLY" in os.environ:
        loader.testNamePatterns = [os.environ["TESTBRIDGE_TEST_ONLY"]]
    groups = loader.loadTestsFromModule(sys.modules["__main__"])
    suite = xml.etree.ElementTree.Element("testsuite")
    sound = groups.countTestCases() > 0
    for group in groups:
        assert isinstance(group, unittest.TestSuite)
        for test in group:
            assert isinstance(test, unittest.TestCase)
            result = unittest.TestResult()
            start = time.monotonic()
            test.run(result)
            seconds = f"{time.monotonic() - start:.2f}"
            print(test.id(), "ok" if result.wasSuccessful() else "FAILED", seconds, flush=True)
            case = xml.etree.ElementTree.SubElement(suite, "testcase", name=test.id(), time=seconds)
            for _, trace in result.failures + result.errors:
                print(trace, flush=True)
                xml.etree.ElementTree.SubElement(case, "failure")
                sound = False
    xml.etree.ElementTree.ElementTree(suite).write(os.environ["XML_OUTPUT_FILE"])
    sys.exit(0 if sound else 1)
