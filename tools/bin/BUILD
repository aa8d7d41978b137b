# bazel-bin/tools/bin holds every command side by side, as an installation does.

load("//tools/bazel:commands.bzl", "link_command")
load("//tools/bazel:rules.bzl", "mw_binary")

package(default_visibility = ["//visibility:public"])

COMMANDS = [
    "//render:mw-render",
    "//stages/dungeon/furnish:mw-furnish",
    "//stages/dungeon/minidungeon:mw-minidungeon",
    "//stages/dungeon/objectives:mw-objectives",
    "//stages/dungeon/playtest:mw-playtest",
    "//stages/dungeon/rooms:mw-rooms",
    "//stages/dungeon/to_minidungeons:mw-to-minidungeons",
    "//stages/dungeon/train:mw-train",
    "//stages/export/tiled:mw-to-tiled",
    "//stages/export/uvtt:mw-to-uvtt",
    "//stages/gloomhaven/scenario:mw-scenario",
    "//stages/gloomhaven/vgb:mw-to-vgb",
    "//stages/homm3/dress:mw-dress",
    "//stages/homm3/stock:mw-stock",
    "//stages/homm3/to_h3m:mw-to-h3m",
    "//stages/strategy/fill:mw-fill",
    "//stages/strategy/lml:mw-lml",
    "//stages/strategy/mlml:mw-mlml",
    "//stages/strategy/place:mw-place",
    "//stages/strategy/project:mw-project",
    "//stages/stream:mw-best",
    "//stages/stream:mw-cat",
    "//stages/stream:mw-check",
    "//stages/stream:mw-import",
]

[link_command(
    name = label.split(":")[1],
    command = label,
) for label in COMMANDS]

# A real file, not a link, since it looks for the others beside itself.
mw_binary(
    name = "mapwright",
    deps = ["//tools/mapwright:main"],
)

filegroup(
    name = "bin",
    srcs = [":mapwright"] + [label.split(":")[1] for label in COMMANDS],
)
