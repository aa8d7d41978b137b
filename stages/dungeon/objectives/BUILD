load("//tools/bazel:rules.bzl", "mw_binary", "mw_library", "mw_test")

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
    ],
)

mw_binary(
    name = "mw-objectives",
    srcs = ["main.cc"],
    deps = [
        ":objectives",
        "//stages/core:stage",
    ],
)

mw_test(
    name = "objectives_test",
    srcs = ["objectives_test.cc"],
    deps = [":objectives"],
)
