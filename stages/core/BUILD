load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

package(default_visibility = ["//visibility:public"])

mw_library(
    name = "status",
    hdrs = ["status.h"],
)

mw_library(
    name = "random",
    srcs = ["random.cc"],
    hdrs = ["random.h"],
    deps = ["@system//:pcg"],
)

mw_library(
    name = "scores",
    srcs = ["scores.cc"],
    hdrs = ["scores.h"],
)

mw_library(
    name = "grid",
    hdrs = ["grid.h"],
)

mw_library(
    name = "hex",
    hdrs = ["hex.h"],
)

mw_library(
    name = "raster",
    srcs = ["raster.cc"],
    hdrs = ["raster.h"],
    deps = [
        ":grid",
        ":status",
        "//proto:common",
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
        ":search",
        ":status",
        "//proto:common",
    ],
)

mw_library(
    name = "evolve",
    hdrs = ["evolve.h"],
    deps = [
        ":grid",
        ":random",
    ],
)

mw_library(
    name = "text",
    srcs = ["text.cc"],
    hdrs = ["text.h"],
    deps = [":status"],
)

mw_test(
    name = "basics_test",
    srcs = ["basics_test.cc"],
    deps = [
        ":evolve",
        ":graph",
        ":random",
        ":raster",
        ":scores",
        ":search",
        ":text",
    ],
)
