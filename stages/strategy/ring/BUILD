load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "ring",
    srcs = [
        "drawing.cc",
        "joining.cc",
        "ring.cc",
    ],
    hdrs = ["ring.h"],
    deps = [
        "//proto:strategy",
        "//stages/core:random",
        "//stages/geometry:graph",
        "//stages/geometry:grid",
        "//stages/strategy/model",
    ],
)
