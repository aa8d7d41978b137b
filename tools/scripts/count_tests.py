"""Reads Bazel test labels, and prints how many of their cases passed, failed and were skipped."""

import pathlib
import sys
import xml.etree.ElementTree


def main() -> None:
    passed = failed = skipped = 0
    for label in sys.stdin.read().split():
        # Not the subfolders: --runs_per_test leaves reports there that later runs do not replace.
        report = pathlib.Path("bazel-testlogs", label.replace(":", "/").strip("/"), "test.xml")
        if not report.exists():
            failed += 1
            continue
        for case in xml.etree.ElementTree.parse(report).iter("testcase"):
            outcomes = {child.tag for child in case}
            if outcomes & {"failure", "error"}:
                failed += 1
            elif "skipped" in outcomes or case.get("status") == "notrun":
                skipped += 1
            else:
                passed += 1
    print(passed, failed, skipped)


if __name__ == "__main__":
    main()
