load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "dungeon",
    srcs = [
        "dungeon_painter.cc",
        "fixtures.cc",
        "key.cc",
        "overlays.cc",
        "palette.h",
        "scene.h",
        "stonework.cc",
        "stonework.h",
        "walls.cc",
    ],
    hdrs = [
        "dungeon_painter.h",
        "fixtures.h",
        "walls.h",
    ],
    deps = [
        "//proto:map",
        "//render/draw",
        "//stages/core:text",
        "//stages/dungeon/floor",
    ],
)

mw_test(
    name = "dungeon_painter_test",
    srcs = ["dungeon_painter_test.cc"],
    deps = [
        ":dungeon",
        "//stages/dungeon/furnish:testing",
    ],
)
