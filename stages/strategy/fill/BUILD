load("//tools/bazel:rules.bzl", "mw_binary", "mw_library")

mw_library(
    name = "fill",
    srcs = [
        "automaton.cc",
        "automaton.h",
        "fill.cc",
    ],
    hdrs = ["fill.h"],
    visibility = ["//visibility:public"],
    deps = [
        "//proto:map",
        "//proto:strategy",
        "//proto:strategy_options",
        "//stages/core:random",
        "//stages/core:raster",
        "//stages/core:scores",
        "//stages/core:search",
        "//stages/core:status",
        "//stages/strategy/model",
    ],
)

mw_binary(
    name = "mw-fill",
    srcs = ["main.cc"],
    visibility = ["//visibility:public"],
    deps = [
        ":fill",
        "//stages/core:stage",
    ],
)
