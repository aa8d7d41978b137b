load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "strategy",
    srcs = ["strategy_painter.cc"],
    hdrs = ["strategy_painter.h"],
    deps = [
        "//proto:map",
        "//render/draw",
        "//render/graph",
        "//render/land",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:graph",
        "//stages/geometry:raster",
    ],
)
