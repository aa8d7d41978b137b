load("//tools/bazel:rules.bzl", "mw_binary", "mw_library")

mw_library(
    name = "uvtt",
    srcs = ["uvtt.cc"],
    hdrs = ["uvtt.h"],
    visibility = ["//visibility:public"],
    deps = [
        "//proto:dungeon_options",
        "//render/draw",
        "//render/dungeon",
        "//stages/dungeon/floor",
        "@system//:json",
    ],
)

mw_binary(
    name = "mw-to-uvtt",
    srcs = ["main.cc"],
    visibility = ["//visibility:public"],
    deps = [
        ":uvtt",
        "//stages/core:stage",
    ],
)
