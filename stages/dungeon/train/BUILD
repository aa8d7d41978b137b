load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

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
        "//stages/core:jobs",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/dungeon/personas",
        "//stages/dungeon/simulator",
        "//stages/geometry:evolve",
    ],
)

mw_test(
    name = "train_test",
    srcs = ["train_test.cc"],
    deps = [":train"],
)
