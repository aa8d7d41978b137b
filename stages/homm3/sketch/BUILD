load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "sketch",
    testonly = True,
    srcs = ["sketch.cc"],
    hdrs = ["sketch.h"],
    deps = [
        "//proto:map",
        "//stages/geometry:raster",
        "//stages/homm3/world",
    ],
)
