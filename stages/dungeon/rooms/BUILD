load("//tools/bazel:rules.bzl", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "builtin_tiles",
    src = "tiles.txt",
    function = "BuiltinTiles",
    namespace = "mapwright::dungeon",
)

mw_library(
    name = "search",
    srcs = [
        "assembly.cc",
        "evolution.cc",
        "fitness.cc",
        "founders.cc",
        "genome.cc",
        "tile_set.cc",
    ],
    hdrs = [
        "assembly.h",
        "evolution.h",
        "fitness.h",
        "founders.h",
        "genome.h",
        "tile_set.h",
    ],
    deps = [
        "//stages/core:random",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/dungeon/floor",
        "//stages/geometry:grid",
        "//stages/geometry:search",
    ],
)

mw_library(
    name = "rooms",
    srcs = [
        "layer.cc",
        "layer.h",
        "rooms.cc",
        "stack.cc",
        "stack.h",
    ],
    hdrs = ["rooms.h"],
    deps = [
        ":builtin_tiles",
        ":search",
        "//proto:dungeon_options",
        "//proto:map",
        "//stages/core:scores",
        "//stages/core:text",
        "//stages/geometry:raster",
    ],
)

mw_test(
    name = "rooms_test",
    srcs = [
        "rooms_test.cc",
        "search_test.cc",
    ],
    deps = [
        ":builtin_tiles",
        ":rooms",
        ":search",
        "//stages/core:layers",
        "//stages/dungeon/check",
    ],
)
