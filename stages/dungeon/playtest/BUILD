load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "playtest",
    srcs = ["playtest.cc"],
    hdrs = ["playtest.h"],
    deps = [
        "//proto:persona_options",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/dungeon/personas",
        "//stages/dungeon/simulator",
        "//stages/geometry:raster",
    ],
)

mw_test(
    name = "playtest_test",
    srcs = ["playtest_test.cc"],
    deps = [
        ":playtest",
        "//stages/dungeon/floor:testing",
        "//stages/dungeon/to_minidungeons",
    ],
)
