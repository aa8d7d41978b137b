load("//tools/bazel:rules.bzl", "mw_binary", "mw_library", "mw_test")

mw_library(
    name = "painters",
    srcs = ["painters.cc"],
    hdrs = ["painters.h"],
    deps = [
        "//proto:map",
        "//render/draw",
        "//render/dungeon",
        "//render/gloomhaven",
        "//render/homm3",
        "//render/playtest",
        "//render/strategy",
        "//stages/core:status",
        "//stages/dungeon/floor",
    ],
)

mw_library(
    name = "render",
    srcs = [
        "captions.cc",
        "captions.h",
        "render.cc",
    ],
    hdrs = ["render.h"],
    copts = ["-O1"],
    deps = [
        ":painters",
        "//proto:map",
        "//proto:render_options",
        "//render/page",
        "//stages/core:flags",
        "//stages/core:recipe",
        "//stages/core:status",
        "//stages/geometry:grid",
    ],
)

mw_binary(
    name = "mw-render",
    srcs = ["main.cc"],
    deps = [
        ":render",
        "//proto:render_options",
        "//stages/core:command",
        "//stages/core:status",
    ],
)

mw_library(
    name = "testing",
    testonly = True,
    srcs = ["testing.cc"],
    hdrs = ["testing.h"],
    copts = ["-O1"],
    deps = [
        "//proto:map",
        "//stages/core:status",
        "//stages/dungeon/floor",
        "//stages/geometry:grid",
        "//stages/geometry:raster",
        "@system//:gtest",
    ],
)

mw_test(
    name = "render_test",
    srcs = [
        "printing_test.cc",
        "render_test.cc",
    ],
    data = [":mw-render"],
    deps = [
        ":painters",
        ":render",
        ":testing",
        "//render/draw",
        "//render/graph",
        "//render/land",
        "//render/page",
        "//render/strategy",
        "//stages/core:layers",
        "//stages/core:status",
        "//stages/core:stream",
        "//stages/gloomhaven/scenario",
    ],
)
