load("//tools/bazel:rules.bzl", "mw_binary", "mw_library", "mw_test")

mw_library(
    name = "train",
    srcs = [
        "strategy.cc",
        "strategy.h",
        "train.cc",
    ],
    hdrs = ["train.h"],
    deps = [
        "//proto:persona_options",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/dungeon/personas",
        "//stages/dungeon/simulator",
        "//stages/geometry:evolve",
        "@system//:tbb",
    ],
)

mw_binary(
    name = "mw-train",
    srcs = ["main.cc"],
    deps = [
        ":train",
        "//stages/core:stage",
    ],
)

mw_test(
    name = "train_test",
    srcs = ["train_test.cc"],
    deps = [":train"],
)
