load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "sketch",
    testonly = True,
    srcs = ["sketch.cc"],
    hdrs = ["sketch.h"],
    visibility = ["//stages/homm3:__subpackages__"],
    deps = [
        "//proto:map",
        "//stages/core:raster",
        "//stages/homm3/world",
    ],
)
