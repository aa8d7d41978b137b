load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "minidungeon",
    srcs = [
        "carve.cc",
        "carve.h",
        "critics.cc",
        "critics.h",
        "genome.cc",
        "genome.h",
        "minidungeon.cc",
        "two_populations.cc",
        "two_populations.h",
    ],
    hdrs = ["minidungeon.h"],
    deps = [
        "//proto:persona_options",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/core:stream",
        "//stages/dungeon/floor",
        "//stages/dungeon/personas",
        "//stages/dungeon/simulator",
        "//stages/geometry:evolve",
        "//stages/geometry:search",
    ],
)

mw_test(
    name = "minidungeon_test",
    srcs = ["minidungeon_test.cc"],
    deps = [
        ":minidungeon",
        "//stages/core:layers",
    ],
)
