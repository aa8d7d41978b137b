load("//tools/bazel:rules.bzl", "mw_binary", "mw_library")

mw_library(
    name = "place",
    srcs = [
        "costs.cc",
        "costs.h",
        "features.cc",
        "features.h",
        "ground.cc",
        "ground.h",
        "link_pieces.cc",
        "link_pieces.h",
        "place.cc",
        "placer.cc",
        "placer.h",
        "roads.cc",
        "roads.h",
        "search.cc",
        "search.h",
        "settle.cc",
        "settle.h",
    ],
    hdrs = ["place.h"],
    deps = [
        "//proto:map",
        "//proto:strategy",
        "//proto:strategy_options",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/geometry:evolve",
        "//stages/geometry:grid",
        "//stages/geometry:raster",
        "//stages/geometry:search",
        "//stages/strategy/model",
    ],
)

mw_binary(
    name = "mw-place",
    srcs = ["main.cc"],
    deps = [
        ":place",
        "//stages/core:stage",
    ],
)
