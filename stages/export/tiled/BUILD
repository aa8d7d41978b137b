load("//tools/bazel:rules.bzl", "mw_binary", "mw_library", "mw_test")

mw_library(
    name = "tiled",
    srcs = [
        "dungeon_tiles.cc",
        "land_tiles.cc",
        "tile_map.h",
        "to_tiled.cc",
    ],
    hdrs = ["to_tiled.h"],
    copts = ["-O1"],
    deps = [
        "//proto:map",
        "//proto:render_options",
        "//render/draw",
        "//render/dungeon",
        "//render/homm3",
        "//render/land",
        "//render/strategy",
        "//stages/core:flags",
        "//stages/core:recipe",
        "//stages/core:status",
        "//stages/dungeon/floor",
        "//stages/geometry:grid",
        "@system//:json",
    ],
)

mw_binary(
    name = "mw-to-tiled",
    srcs = ["main.cc"],
    deps = [
        ":tiled",
        "//proto:render_options",
        "//stages/core:command",
        "//stages/core:status",
    ],
)

mw_test(
    name = "to_tiled_test",
    srcs = ["to_tiled_test.cc"],
    deps = [
        ":tiled",
        "//proto:render_options",
        "//render:testing",
        "//stages/core:status",
        "@system//:json",
    ],
)
