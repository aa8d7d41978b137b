load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "tiled",
    srcs = [
        "dungeon_tiles.cc",
        "land_tiles.cc",
        "own_tileset.cc",
        "own_tileset.h",
        "tile_map.h",
        "tiled_files.cc",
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
        "//stages/core:export",
        "//stages/core:flags",
        "//stages/core:kinds",
        "//stages/core:paths",
        "//stages/core:recipe",
        "//stages/core:status",
        "//stages/dungeon/floor",
        "//stages/dungeon/key",
        "//stages/export/tabletop:seal",
        "//stages/geometry:grid",
        "@system//:json",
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
        "//stages/dungeon/floor:testing",
        "@system//:json",
    ],
)
