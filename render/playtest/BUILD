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
    deps = [
        "//proto:map",
        "//render/draw",
        "//render/dungeon",
        "//stages/core:status",
        "//stages/dungeon/floor",
        "//stages/dungeon/simulator",
        "//stages/geometry:grid",
        "//stages/geometry:raster",
    ],
)

mw_test(
    name = "playtest_painter_test",
    srcs = ["playtest_painter_test.cc"],
    deps = [":playtest"],
)
