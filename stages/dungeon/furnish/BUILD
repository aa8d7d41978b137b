load("//tools/bazel:rules.bzl", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "tables",
    src = "tables.txtpb",
    function = "DungeonTableBytes",
    message = "DungeonTables",
    namespace = "mapwright::dungeon",
    proto = "//proto:dungeon_data",
)

mw_library(
    name = "furnish",
    srcs = [
        "furnish.cc",
        "plot.cc",
        "plot.h",
        "spots.cc",
        "spots.h",
    ],
    hdrs = ["furnish.h"],
    deps = [
        ":tables",
        "//proto:dungeon_data",
        "//proto:dungeon_options",
        "//proto:map",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/dungeon/floor",
        "//stages/geometry:raster",
    ],
)

mw_library(
    name = "testing",
    testonly = True,
    hdrs = ["testing.h"],
    deps = [
        ":furnish",
        "//stages/core:layers",
        "//stages/dungeon/objectives",
        "//stages/dungeon/rooms",
    ],
)

mw_test(
    name = "furnish_test",
    srcs = ["furnish_test.cc"],
    deps = [
        ":furnish",
        ":testing",
        "//stages/dungeon/check",
    ],
)
