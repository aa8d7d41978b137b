load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "project",
    srcs = [
        "borders.cc",
        "borders.h",
        "carving.cc",
        "carving.h",
        "embedding.cc",
        "embedding.h",
        "links.cc",
        "links.h",
        "mosaic.cc",
        "mosaic.h",
        "project.cc",
        "regions.cc",
        "regions.h",
        "sectors.cc",
        "sectors.h",
        "spots.cc",
        "spots.h",
        "template_zones.cc",
        "template_zones.h",
        "terrain.cc",
        "terrain.h",
    ],
    hdrs = ["project.h"],
    deps = [
        "//proto:map",
        "//proto:strategy",
        "//proto:strategy_options",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:area",
        "//stages/geometry:grid",
        "//stages/geometry:raster",
        "//stages/geometry:search",
        "//stages/geometry:stress",
        "//stages/strategy/model",
        "//stages/strategy/twins",
    ],
)

mw_test(
    name = "project_test",
    srcs = ["project_test.cc"],
    deps = [
        ":project",
        "//stages/strategy/sketch",
    ],
)
