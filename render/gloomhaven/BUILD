load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

mw_library(
    name = "gloomhaven",
    srcs = [
        "art.h",
        "cover.cc",
        "cover.h",
        "map_art.cc",
        "map_art.h",
        "monster_art.cc",
        "overlay_art.cc",
        "page.cc",
        "page.h",
        "scenario_painter.cc",
        "scene.cc",
        "scene.h",
        "tile_art.cc",
    ],
    hdrs = ["scenario_painter.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":playtest",
        "//proto:map",
        "//render/draw",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:grid",
        "//stages/gloomhaven/model",
    ],
)

mw_test(
    name = "scenario_painter_test",
    srcs = ["scenario_painter_test.cc"],
    deps = [
        ":gloomhaven",
        "//proto:map",
        "//render/draw",
        "//stages/core:status",
        "//stages/gloomhaven/model",
    ],
)

mw_library(
    name = "playtest",
    srcs = ["playtest.cc"],
    hdrs = ["playtest.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:map",
        "//render/draw",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:hex",
        "//stages/gloomhaven/model",
    ],
)
