load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "uvtt",
    srcs = ["uvtt.cc"],
    hdrs = ["uvtt.h"],
    deps = [
        "//proto:dungeon_options",
        "//render/draw",
        "//render/dungeon",
        "//stages/dungeon/floor",
        "@system//:json",
    ],
)

mw_test(
    name = "uvtt_test",
    srcs = ["uvtt_test.cc"],
    deps = [
        ":uvtt",
        "//stages/dungeon/furnish:testing",
        "@system//:json",
        "@system//:png",
    ],
)
