load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "simulator",
    srcs = [
        "board.cc",
        "chooser.h",
        "distance_field.cc",
        "persona.cc",
        "ring_field.cc",
        "simulator.cc",
        "survival.cc",
    ],
    hdrs = [
        "board.h",
        "distance_field.h",
        "persona.h",
        "ring_field.h",
        "rules.h",
        "simulator.h",
        "survival.h",
        "tally.h",
    ],
    deps = [
        "//stages/core:random",
        "//stages/dungeon/floor",
        "//stages/geometry:grid",
        "//stages/geometry:search",
    ],
)

mw_test(
    name = "simulator_test",
    srcs = ["simulator_test.cc"],
    deps = [":simulator"],
)
