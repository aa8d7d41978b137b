load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "to_minidungeons",
    srcs = ["to_minidungeons.cc"],
    hdrs = ["to_minidungeons.h"],
    deps = [
        "//proto:persona_options",
        "//stages/core:export",
        "//stages/core:paths",
        "//stages/core:status",
        "//stages/dungeon/floor",
        "//stages/dungeon/personas",
    ],
)
