"""Writes man pages and shell completions: manuals.py SHARE_FOLDER EXECUTABLE...

Everything comes from what each executable prints for --help-table, and so from its options message.
"""

import dataclasses
import pathlib
import shlex
import subprocess
import sys

Path = pathlib.Path


@dataclasses.dataclass
class Flag:
    heading: str
    name: str
    value: str  # Empty for a switch.
    choices: str
    takes_file: str
    help: str

    def spellings(self) -> list[str]:
        return ["-o", "--output"] if self.name == "output" else ["--" + self.name]


@dataclasses.dataclass
class Command:
    name: str
    operands: str
    summary: str
    example: str
    flags: list[Flag]


def output_of(*words: str) -> str:
    return subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True).stdout


def describe(*words: str) -> Command:
    lines = output_of(*words, "--help-table").split("\n")[:-1]
    rows = [line.replace("\v", "\n").split("\t") for line in lines]
    flags = [Flag(*row) for row in rows[1:]]
    flags.append(Flag(flags[-1].heading, "help", "", "", "", "Show a summary of the flags."))
    flags.append(Flag(flags[-1].heading, "version", "", "", "", "Show the release."))
    name, operands, summary, example = rows[0]
    return Command(name, operands, summary, example, flags)


def roff(text: str) -> str:
    text = text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq")
    return "\n".join("\\&" + line for line in text.split("\n"))


def man_page(command: Command, release: str, see_also: list[str]) -> str:
    page = command.name.replace(" ", "-")
    lines = [f'.TH {page.upper()} 1 "" "mapwright {release}" "User Commands"']
    title, _, description = command.summary.partition("\n")
    lines += [".SH NAME", f"{page} \\- " + roff(title.rstrip("."))[2:]]
    lines += [".SH SYNOPSIS", roff(f"{command.name} [FLAG...] {command.operands}")]
    if description:
        lines += [".SH DESCRIPTION", roff(description)]
    heading = ""
    for flag in command.flags:
        if flag.heading != heading:
            heading = flag.heading
            lines.append(".SH " + roff(heading.upper()))
        usage = f"\\fB{roff(', '.join(flag.spellings()))}\\fR \\fI{roff(flag.value)}\\fR"
        lines += [".TP", usage, roff(flag.help)]
    lines += [".SH EXIT STATUS", "0 when done; 1 if no valid map came out or a check found faults;"]
    lines += ["2 for bad usage or unreadable input."]
    lines += [".SH EXAMPLE", ".EX", roff(command.example), ".EE"]
    lines += [".SH SEE ALSO", ".nh", ".ad l", ",\n".join(f"\\fB{roff(n)}\\fR(1)" for n in see_also)]
    return "\n".join(lines) + "\n"


def bash_body(command: Command) -> str:
    lines = ["case $3 in"]
    for flag in command.flags:
        if flag.value:
            files = "-f " if flag.takes_file else ""
            reply = f'mapfile -t COMPREPLY < <(compgen {files}-W "{flag.choices}" -- "$2")'
            lines.append(f"{'|'.join(flag.spellings())}) {reply} ;;")
    names = " ".join(name for flag in command.flags for name in flag.spellings())
    files = "[[ $2 == -* ]] || compgen -f -- \"$2\"; " if command.operands else ""
    lines += [f'*) mapfile -t COMPREPLY < <({files}compgen -W "{names}" -- "$2") ;;', "esac"]
    return "\n".join(lines)


def zsh_body(command: Command) -> str:
    specs = []
    for flag in command.flags:
        text = flag.help.split(" [")[0].replace("[", "\\[").replace("]", "\\]").replace(":", "\\:")
        action = f"({flag.choices})" if flag.choices else "_files" if flag.takes_file else " "
        value = f":{flag.value}:{action}" if flag.value else ""
        specs += [f"*{name}[{text}]{value}" for name in flag.spellings()]
    if command.operands:
        specs.append("*:file:_files")
    return "_arguments " + " \\\n  ".join(shlex.quote(spec) for spec in specs)


def write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def write_completions(share: Path, name: str, bash: str, zsh: str) -> None:
    function = "_" + name.replace("-", "_")
    write(
        share / "bash-completion/completions" / name,
        f"{function}() {{\n{bash}\n}}\ncomplete -o filenames -F {function} {name}\n",
    )
    write(share / "zsh/vendor-completions" / f"_{name}", f"#compdef {name}\n{zsh}\n")


def write_front_door(share: Path, executable: str, release: str, others: list[str]) -> None:
    overview = output_of(executable, "--help")
    rows = overview.split("Families:\n")[1].split("\n\n")[0].split("\n")
    families = {row.split()[0]: describe(executable, row.split()[0]) for row in rows}
    pages = ["mapwright-" + name for name in families]
    for page, family in zip(pages, families.values()):
        write(share / f"man/man1/{page}.1", man_page(family, release, ["mapwright"]))
    summary = "Makes maps for Heroes III, Gloomhaven and dungeon games.\n" + overview.split("\n")[1]
    summary += "\nThe families are " + ", ".join(families) + ", each with a page of its own."
    examples = "\n".join(family.example for family in families.values())
    door = Command("mapwright", "", summary, examples, [])
    page = man_page(door, release, pages + others).replace("[FLAG...]", "FAMILY [FLAG...]")
    write(share / "man/man1/mapwright.1", page)

    names = " ".join(families)
    bash = ["case $COMP_CWORD:${COMP_WORDS[1]} in"]
    bash += [f'1:*) mapfile -t COMPREPLY < <(compgen -W "{names} --help --version" -- "$2") ;;']
    bash += [f"*:{name})\n{bash_body(family)} ;;" for name, family in families.items()]
    zsh = [f"((CURRENT == 2)) && {{ compadd {names}; return; }}", "shift words; ((CURRENT--))"]
    zsh += ["case $words[1] in"]
    zsh += [f"{name}) {zsh_body(family)} ;;" for name, family in families.items()]
    write_completions(share, "mapwright", "\n".join(bash + ["esac"]), "\n".join(zsh + ["esac"]))


def main() -> None:
    share = Path(sys.argv[1])
    executables = {Path(path).name: path for path in sys.argv[2:]}
    front_door = executables.pop("mapwright")
    release = output_of(front_door, "--version").split()[-1]
    write_front_door(share, front_door, release, sorted(executables))
    for name, executable in executables.items():
        command = describe(executable)
        write(share / f"man/man1/{name}.1", man_page(command, release, ["mapwright"]))
        write_completions(share, name, bash_body(command), zsh_body(command))


if __name__ == "__main__":
    main()
