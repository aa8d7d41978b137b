"""Turns the rows of tables.bzl into libraries that add themselves to the Toolbox, and into data."""

load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_source")
load(":tables.bzl", "FAMILIES", "FORMATS", "KINDS", "STAGES")

_HERE = "//stages/pipeline:"

_ROW = """{includes}
namespace mapwright {{
namespace {{
[[maybe_unused]] const bool kLinked = ({statement}, true);
}}
}}
"""

def _row(name, code, statement, header = "stages/core/toolbox.h", library = "//stages/core:toolbox"):
    includes = "".join(['#include "{}"\n'.format(path) for path in [code.header, header]])
    text = _ROW.format(includes = includes, statement = statement % ", ".join(code.functions))
    mw_source(name = name + "_source", out = name + ".cc", text = text)
    mw_library(
        name = name,
        srcs = [name + ".cc"],
        copts = FOR_BUILD_TIME,
        deps = [code.library, library],
        alwayslink = True,
        visibility = ["//visibility:public"],
    )

def _exporters():
    """Each command's first format, and the families of all of its formats."""
    found = {}
    for row in FORMATS:
        if row.exporter:
            first, families = found.get(row.command, (row, []))
            found[row.command] = (first, families + row.families)
    return found.values()

def _meets(families, wanted):
    return any([family in wanted for family in families])

def checkers(families = FAMILIES):
    """The labels of the checkers of these families' kinds of map."""
    return [_HERE + "check_" + row.name for row in KINDS if _meets(row.families, families)]

def importers(families = FAMILIES):
    """The labels of these families' importers."""
    return [_HERE + "import_" + row.name for row in FORMATS if row.importer and _meets(row.families, families)]

def painters(families = FAMILIES):
    """The labels of the painters of these families' kinds of map."""
    return ["//render:paint_" + row.name for row in KINDS if _meets(row.families, families)]

def executables():
    """What each command of the tables links.

    Returns:
      A list of labels for each command's name.
    """
    found = {row.command: [_HERE + row.command] for row in STAGES}
    for row, families in _exporters():
        found[row.command] = [_HERE + row.command] + checkers(families)
    found["mw-render"] += painters()
    return found

def entry_headers():
    """The header of each stage, checker, exporter and importer."""
    codes = [row.code for row in STAGES] + [row.checker for row in KINDS]
    codes += [code for row in FORMATS for code in [row.exporter, row.importer] if code]
    return [code.header for code in codes]

def _family(family, pictures):
    labels = [_HERE + "pipeline"] + checkers([family]) + importers([family])
    labels += [_HERE + row.command for row in STAGES if family in row.families]
    labels += [_HERE + "vet_" + row.name for row in KINDS if row.vetter and family in row.families]
    for row, families in _exporters():
        draws = row.exporter.library.startswith(("//render", "//stages/export"))
        if family in families and (pictures or not draws):
            labels.append(_HERE + row.command)
    return labels + (painters([family]) if pictures else [])

# buildifier: disable=unnamed-macro
def table_rows():
    """Declares a library for each row, and the pipeline library of each family and of all."""
    for row in STAGES:
        _row(row.command, row.code, 'Linked().stages.emplace("{}", CommandFor(%s))'.format(row.command))
    for row, _ in _exporters():
        _row(row.command, row.exporter, 'Linked().exporters.emplace("{}", CommandFor(%s))'.format(row.command))
    for order, row in enumerate(FORMATS):
        if row.importer:
            _row("import_" + row.name, row.importer, "Linked().importers[{}] = {{{}, %s}}".format(order, repr(row.title)))
    for row in KINDS:
        _row("check_" + row.name, row.checker, "Linked().checkers[MapKind::k{}] = %s".format(row.name))
        if row.vetter:
            _row("vet_" + row.name, row.vetter, 'Linked().vetters["{}"] = %s'.format(row.families[0]))
    for family in FAMILIES:
        mw_library(name = family, deps = _family(family, True))
        mw_library(name = family + "_without_pictures", deps = _family(family, False))
    mw_library(name = "all_families", deps = FAMILIES)
    mw_library(name = "checkers", deps = checkers())
    mw_library(name = "importers", deps = importers())

# buildifier: disable=unnamed-macro
def painter_rows():
    """Declares a library for each kind's painter. They stand in //render, whose Render needs them."""
    for row in KINDS:
        statement = "render::LinkedPainters()[MapKind::k{}] = %s".format(row.name)
        _row("paint_" + row.name, row.painter, statement, "render/painters.h", "//render:painters")

def _list(words):
    return "{" + ", ".join([repr(word) for word in words]) + "}"

def format_list(name, srcs, **attrs):
    """A library whose `Formats()` gives the formats that can be written, without their code."""
    rows = [
        ", ".join([repr(row.name), repr(row.title), _list(row.endings), _list(row.tolerated), _list(row.families), repr(row.command), repr(row.holds_many).lower(), repr(row.use)])
        for row in FORMATS
        if row.command
    ]
    mw_source(name = name + "_source", out = name + "_list.cc", text = "\n".join([
        '#include "stages/core/formats.h"',
        "const std::vector<mapwright::Format>& mapwright::Formats() {",
        "static const auto* const kFormats = new std::vector<Format>{",
    ] + ["{" + row + "}," for row in rows] + ["};", "return *kFormats;", "}", ""]))
    mw_library(name = name, srcs = srcs + [name + "_list.cc"], copts = FOR_BUILD_TIME, **attrs)
