load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "furnish",
    srcs = [
        "contents.cc",
        "contents.h",
        "describe.cc",
        "describe.h",
        "furnish.cc",
        "roles.cc",
        "roles.h",
        "spots.cc",
        "spots.h",
    ],
    hdrs = ["furnish.h"],
    deps = [
        "//proto:dungeon_options",
        "//proto:map",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:text",
        "//stages/dungeon/floor",
        "//stages/dungeon/prose",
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
        "//stages/dungeon/prose",
    ],
)
