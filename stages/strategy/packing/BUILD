load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "packing",
    srcs = [
        "levels.cc",
        "levels.h",
        "packing.cc",
    ],
    hdrs = ["packing.h"],
    deps = [
        "//proto:common",
        "//stages/core:lists",
        "//stages/core:random",
        "//stages/geometry:search",
        "//stages/geometry:stress",
        "//stages/strategy/model",
    ],
)
