load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

package(default_visibility = [
    "//render:__subpackages__",
    "//stages:__subpackages__",
    "//tests:__subpackages__",
])

mw_library(
    name = "floor",
    srcs = [
        "floor.cc",
        "floor_of_map.cc",
        "reach.cc",
        "text_grid.cc",
    ],
    hdrs = [
        "floor.h",
        "reach.h",
        "text_grid.h",
    ],
    deps = [
        "//proto:dungeon",
        "//proto:map",
        "//stages/core:graph",
        "//stages/core:grid",
        "//stages/core:raster",
        "//stages/core:search",
        "//stages/core:status",
        "//stages/core:text",
    ],
)

mw_test(
    name = "floor_test",
    srcs = ["floor_test.cc"],
    deps = [":floor"],
)
