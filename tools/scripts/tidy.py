"""Runs clang-tidy from the top of the checkout: tidy.py CACHE FILE...

Nearly all of clang-tidy's time goes to system headers, so sources are checked in batches that read
those once. A source that passed is skipped until it, or anything that it includes, changes.
"""

import concurrent.futures
import functools
import hashlib
import os
import pathlib
import re
import subprocess
import sys
import tempfile

Path = pathlib.Path

BATCH_SIZE = 16
INCLUDE = re.compile(r'^#include "(?!absl/)(.+)"', re.MULTILINE)
PRIVATE_PART = re.compile(r"^namespace \{$(.*?)^\}  // namespace$", re.MULTILINE | re.DOTALL)
# In formatted code, a declaration at the left margin has its name just before one of these marks.
DECLARED = re.compile(r"^(?=[a-zA-Z])[^(={;\[\n]*?(\w+)(?: : [^{\n]*)? ?[(={;\[]", re.MULTILINE)


def output_of(*command: str) -> list[str]:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.split()


@functools.cache
def digest(path: Path) -> str:
    """Stands for a file and all the project's files that it includes."""
    text = (path if path.exists() else "bazel-bin" / path).read_text()
    parts = [text] + [digest(Path(name)) for name in INCLUDE.findall(text)]
    return hashlib.sha256("".join(parts).encode()).hexdigest()


def batches(sources: list[Path]) -> list[list[Path]]:
    """Groups neighbours, unless one has a private name that another uses."""
    groups: list[tuple[list[Path], set[str], set[str]]] = []
    for source in sources:
        text = source.read_text()
        code = re.sub(r"//.*|(?:\.|->|::)\w+", "", text)
        used = set(re.findall(r"\w+", code))
        private = set(DECLARED.findall("".join(PRIVATE_PART.findall(text))))
        private |= used & {"main", "LLVMFuzzerTestOneInput"}
        private -= {"TEST", "TEST_F", "TEST_P", "RC_GTEST_PROP"}
        # Two files may well bring in the same name from elsewhere.
        private -= set(re.findall(r"^using [\w:]*::(\w+);", text, re.MULTILINE))
        for members, their_private, their_used in groups:
            clash = private & their_used or used & their_private
            if len(members) < BATCH_SIZE and not clash:
                members.append(source)
                their_private |= private
                their_used |= used
                break
        else:
            groups.append(([source], private, used))
    return [members for members, _, _ in groups]


def tidy(sources: list[Path], flags: list[str]) -> tuple[list[Path], str]:
    """Gives the sources that passed, and what is wrong with the others."""
    with tempfile.NamedTemporaryFile("w", suffix=".cc") as batch:
        batch.write("".join(f'#include "{source}"\n' for source in sources))
        batch.flush()
        command = ["clang-tidy-16", "--quiet", "--config-file=.clang-tidy", batch.name, "--"]
        result = subprocess.run(command + flags, capture_output=True, text=True, check=False)
    if result.returncode == 0:
        return sources, ""
    if len(sources) > 1 and "[clang-diagnostic-error]" in result.stdout:
        # The sources may clash with each other after all. Those with errors are set apart.
        named = set(re.findall(r"([\w/]+\.cc):\d+:\d+: error: .*clang-diagnostic-error", result.stdout))
        apart = [source for source in sources if str(source) in named]
        if len(apart) in (0, len(sources)):
            apart = sources[::2]
        parts = [tidy(part, flags) for part in (apart, [s for s in sources if s not in apart])]
        return parts[0][0] + parts[1][0], parts[0][1] + parts[1][1]
    return [], result.stdout or result.stderr


def main() -> int:
    cache = Path(sys.argv[1])
    cache.mkdir(parents=True, exist_ok=True)
    sources = [Path(name) for name in sys.argv[2:] if name.endswith(".cc")]
    quiet = ["--noshow_progress", "--ui_event_filters=-info"]
    generators = output_of("bazel", "query", *quiet, "attr(name, '_generate$', //...)")
    output_of("bazel", "build", *quiet, "--show_result=0", *generators)
    flags = ["-std=c++20", "-w", "-fdelayed-template-parsing", "-iquote.", "-isystembazel-bin"]
    includes = output_of("pkg-config", "--cflags-only-I", "pangocairo")
    flags += [flag.replace("-I", "-isystem", 1) for flag in includes]

    rules = Path(".clang-tidy").read_text() + " ".join(flags)
    marks = {
        source: cache / hashlib.sha256((rules + digest(source)).encode()).hexdigest()
        for source in sources
    }
    work = batches([source for source in sources if not marks[source].exists()])
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        for done in concurrent.futures.as_completed(pool.submit(tidy, b, flags) for b in work):
            passed, faults = done.result()
            print(faults, end="", flush=True)
            for source in passed:
                marks[source].touch()
    return 0 if all(mark.exists() for mark in marks.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
