load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "tabletop",
    srcs = [
        "barriers.cc",
        "resolution.cc",
    ],
    hdrs = [
        "barriers.h",
        "resolution.h",
    ],
    deps = [
        "//render/draw",
        "//render/dungeon",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/dungeon/floor",
    ],
)

mw_library(
    name = "seal",
    srcs = ["seal.cc"],
    hdrs = ["seal.h"],
    deps = [
        "//stages/core:random",
        "//stages/core:status",
        "@system//:zlib",
    ],
)

mw_test(
    name = "seal_test",
    srcs = ["seal_test.cc"],
    deps = [
        ":seal",
        "//render/draw",
        "@system//:png",
    ],
)
