load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "check",
    srcs = [
        "check.cc",
        "complain.h",
        "encounter_rules.cc",
        "story_rules.cc",
        "story_rules.h",
    ],
    hdrs = ["check.h"],
    deps = [
        "//proto:map",
        "//stages/core:kinds",
        "//stages/core:report",
        "//stages/dungeon/floor",
        "//stages/dungeon/simulator",
    ],
)

mw_test(
    name = "check_test",
    srcs = ["check_test.cc"],
    deps = [
        ":check",
        "//stages/dungeon/floor:testing",
        "//stages/dungeon/furnish:testing",
    ],
)
