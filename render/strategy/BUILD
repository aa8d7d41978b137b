load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "strategy",
    srcs = ["strategy_painter.cc"],
    hdrs = ["strategy_painter.h"],
    visibility = [
        "//render:__subpackages__",
        "//stages/export:__subpackages__",
    ],
    deps = [
        "//proto:map",
        "//render/draw",
        "//render/graph",
        "//render/land",
        "//stages/core:graph",
        "//stages/core:raster",
        "//stages/core:status",
        "//stages/core:text",
    ],
)
