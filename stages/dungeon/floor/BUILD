load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "floor",
    srcs = [
        "floor.cc",
        "floor_of_map.cc",
        "reach.cc",
        "read_floor.cc",
        "secrets.cc",
        "storey.cc",
        "text_grid.cc",
    ],
    hdrs = [
        "floor.h",
        "lights.h",
        "reach.h",
        "secrets.h",
        "storey.h",
        "text_grid.h",
    ],
    deps = [
        "//proto:dungeon",
        "//proto:map",
        "//stages/core:paths",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:graph",
        "//stages/geometry:grid",
        "//stages/geometry:raster",
        "//stages/geometry:search",
    ],
)

mw_library(
    name = "testing",
    testonly = True,
    hdrs = ["testing.h"],
    deps = [":floor"],
)

mw_test(
    name = "floor_test",
    srcs = ["floor_test.cc"],
    deps = [
        ":floor",
        ":testing",
    ],
)
