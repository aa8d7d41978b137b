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
    visibility = ["//visibility:public"],
    deps = [
        "//proto:map",
        "//proto:strategy",
        "//proto:strategy_options",
        "//stages/core:evolve",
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
    name = "mw-place",
    srcs = ["main.cc"],
    visibility = ["//visibility:public"],
    deps = [
        ":place",
        "//stages/core:stage",
    ],
)
