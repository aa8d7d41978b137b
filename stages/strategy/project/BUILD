load("//tools/bazel:rules.bzl", "mw_binary", "mw_library")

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
        "project.cc",
        "regions.cc",
        "regions.h",
        "sectors.cc",
        "sectors.h",
        "spots.cc",
        "spots.h",
        "terrain.cc",
        "terrain.h",
    ],
    hdrs = ["project.h"],
    visibility = ["//visibility:public"],
    deps = [
        "//proto:map",
        "//proto:strategy",
        "//proto:strategy_options",
        "//stages/core:grid",
        "//stages/core:random",
        "//stages/core:raster",
        "//stages/core:scores",
        "//stages/core:search",
        "//stages/core:status",
        "//stages/strategy/model",
    ],
)

mw_binary(
    name = "mw-project",
    srcs = ["main.cc"],
    visibility = ["//visibility:public"],
    deps = [
        ":project",
        "//stages/core:stage",
    ],
)
