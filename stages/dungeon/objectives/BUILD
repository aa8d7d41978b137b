load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "objectives",
    srcs = [
        "objectives.cc",
        "patterns.cc",
        "patterns.h",
    ],
    hdrs = ["objectives.h"],
    deps = [
        "//proto:dungeon_options",
        "//proto:map",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/dungeon/floor",
        "//stages/dungeon/story",
    ],
)

mw_test(
    name = "objectives_test",
    srcs = ["objectives_test.cc"],
    deps = [":objectives"],
)
