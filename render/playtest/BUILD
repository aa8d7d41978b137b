load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

mw_library(
    name = "playtest",
    srcs = [
        "overlay.cc",
        "overlay.h",
        "playtest_painter.cc",
    ],
    hdrs = ["playtest_painter.h"],
    copts = FOR_BUILD_TIME,
    visibility = ["//render:__subpackages__"],
    deps = [
        "//proto:map",
        "//render/draw",
        "//render/dungeon",
        "//stages/core:grid",
        "//stages/core:raster",
        "//stages/core:status",
        "//stages/dungeon/floor",
        "//stages/dungeon/simulator",
    ],
)

mw_test(
    name = "playtest_painter_test",
    srcs = ["playtest_painter_test.cc"],
    deps = [":playtest"],
)
