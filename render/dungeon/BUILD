load("//tools/bazel:rules.bzl", "mw_library")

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
    visibility = [
        "//render:__subpackages__",
        "//stages/export:__subpackages__",
        "//tests:__subpackages__",
    ],
    deps = [
        "//proto:map",
        "//render/draw",
        "//stages/dungeon/floor",
    ],
)
