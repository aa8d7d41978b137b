load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "twins",
    srcs = ["twins.cc"],
    hdrs = ["twins.h"],
    deps = [
        "//stages/core:status",
        "//stages/geometry:grid",
        "//stages/geometry:raster",
        "//stages/strategy/model",
    ],
)
