load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "fill",
    srcs = [
        "automaton.cc",
        "automaton.h",
        "fill.cc",
    ],
    hdrs = ["fill.h"],
    deps = [
        "//proto:map",
        "//proto:strategy",
        "//proto:strategy_options",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/geometry:raster",
        "//stages/geometry:search",
        "//stages/strategy/model",
        "//stages/strategy/twins",
    ],
)

mw_test(
    name = "automaton_test",
    srcs = ["automaton_test.cc"],
    deps = [
        ":fill",
        "//stages/strategy/sketch",
    ],
)
