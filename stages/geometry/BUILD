load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "grid",
    hdrs = ["grid.h"],
    deps = ["//stages/core:lists"],
)

mw_library(
    name = "vec",
    hdrs = ["vec.h"],
    deps = [":grid"],
)

mw_library(
    name = "stress",
    srcs = ["stress.cc"],
    hdrs = ["stress.h"],
    deps = [":vec"],
)

mw_library(
    name = "hex",
    hdrs = ["hex.h"],
)

mw_library(
    name = "naming",
    hdrs = ["naming.h"],
)

mw_library(
    name = "raster",
    srcs = ["raster.cc"],
    hdrs = ["raster.h"],
    deps = [
        ":grid",
        ":naming",
        "//proto:common",
        "//stages/core:status",
    ],
)

mw_library(
    name = "search",
    hdrs = ["search.h"],
)

mw_library(
    name = "graph",
    srcs = ["graph.cc"],
    hdrs = ["graph.h"],
    deps = [
        ":grid",
        ":naming",
        ":search",
        "//proto:common",
        "//stages/core:status",
    ],
)

mw_library(
    name = "evolve",
    hdrs = ["evolve.h"],
    deps = [
        ":grid",
        "//stages/core:random",
    ],
)

mw_library(
    name = "area",
    srcs = ["area.cc"],
    hdrs = ["area.h"],
    deps = [
        ":grid",
        ":search",
    ],
)

mw_test(
    name = "geometry_test",
    srcs = ["geometry_test.cc"],
    deps = [
        ":area",
        ":evolve",
        ":graph",
        ":raster",
        ":search",
        ":stress",
    ],
)
