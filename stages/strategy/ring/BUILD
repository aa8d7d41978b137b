load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "ring",
    srcs = [
        "drawing.cc",
        "joining.cc",
        "ring.cc",
    ],
    hdrs = ["ring.h"],
    visibility = ["//stages/strategy:__subpackages__"],
    deps = [
        "//proto:strategy",
        "//stages/core:graph",
        "//stages/core:grid",
        "//stages/core:random",
        "//stages/strategy/model",
    ],
)
