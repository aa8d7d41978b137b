load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "dungeon",
    srcs = [
        "dungeon_painter.cc",
        "fixtures.cc",
        "key.cc",
        "legend.cc",
        "marks.cc",
        "overlays.cc",
        "palette.h",
        "scene.h",
        "stonework.cc",
        "stonework.h",
        "storey_drawing.cc",
        "storey_drawing.h",
        "table_parts.cc",
        "table_parts.h",
        "walls.cc",
    ],
    hdrs = [
        "dungeon_painter.h",
        "fixtures.h",
        "marks.h",
        "walls.h",
    ],
    deps = [
        "//proto:map",
        "//render/draw",
        "//stages/core:text",
        "//stages/dungeon/floor",
        "//stages/dungeon/key",
    ],
)

mw_test(
    name = "dungeon_painter_test",
    srcs = ["dungeon_painter_test.cc"],
    deps = [
        ":dungeon",
        "//stages/dungeon/floor:testing",
        "//stages/dungeon/furnish:testing",
    ],
)
