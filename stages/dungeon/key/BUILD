load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "sizes",
    hdrs = ["sizes.h"],
)

mw_library(
    name = "key",
    srcs = [
        "book.cc",
        "book.h",
        "entry.cc",
        "key.cc",
    ],
    hdrs = ["key.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":sizes",
        "//proto:map",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/dungeon/floor",
        "//stages/dungeon/prose:places",
        "//stages/geometry:grid",
        "//stages/geometry:raster",
        "//stages/geometry:search",
    ],
)
