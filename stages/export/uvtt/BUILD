load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

mw_library(
    name = "uvtt",
    srcs = ["uvtt.cc"],
    hdrs = ["uvtt.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:dungeon_options",
        "//render/draw",
        "//render/dungeon",
        "//stages/core:export",
        "//stages/core:paths",
        "//stages/dungeon/floor",
        "//stages/export/tabletop",
        "//stages/export/tabletop:seal",
        "@system//:json",
    ],
)

mw_test(
    name = "uvtt_test",
    srcs = ["uvtt_test.cc"],
    deps = [
        ":uvtt",
        "//stages/dungeon/floor:testing",
        "//stages/dungeon/furnish:testing",
        "//stages/dungeon/import",
        "@system//:json",
        "@system//:png",
    ],
)
