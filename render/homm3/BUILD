load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "homm3",
    srcs = [
        "homm3_painter.cc",
        "object_markers.cc",
        "object_markers.h",
        "world_land.cc",
    ],
    hdrs = [
        "homm3_painter.h",
        "world_land.h",
    ],
    deps = [
        "//proto:map",
        "//render/draw",
        "//render/land",
        "//render/strategy",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:raster",
        "//stages/geometry:search",
        "//stages/homm3/h3m:load_world",
        "//stages/homm3/world",
    ],
)
