load("//stages/pipeline:rows.bzl", "painter_rows", "painters")
load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "painters",
    srcs = ["painters.cc"],
    hdrs = ["painters.h"],
    deps = [
        "//proto:render_options",
        "//render/draw",
        "//stages/core:kinds",
        "//stages/core:lists",
        "//stages/core:status",
    ],
)

painter_rows()

# Draws the kinds of map whose painters are linked.
mw_library(
    name = "album",
    srcs = [
        "captions.cc",
        "captions.h",
        "draw_file.cc",
        "render.cc",
    ],
    hdrs = [
        "draw_file.h",
        "render.h",
    ],
    copts = ["-O1"],
    deps = [
        ":painters",
        "//proto:map",
        "//proto:render_options",
        "//render/page",
        "//stages/core:export",
        "//stages/core:flags",
        "//stages/core:paths",
        "//stages/core:recipe",
        "//stages/core:status",
        "//stages/geometry:grid",
    ],
)

# Draws them all.
mw_library(
    name = "render",
    deps = [":album"] + painters(),
)

mw_library(
    name = "testing",
    testonly = True,
    srcs = ["testing.cc"],
    hdrs = ["testing.h"],
    copts = ["-O1"],
    deps = [
        "//proto:map",
        "//stages/core:status",
        "//stages/dungeon/floor",
        "//stages/geometry:grid",
        "//stages/geometry:raster",
        "@system//:gtest",
    ],
)

mw_test(
    name = "render_test",
    srcs = [
        "printing_test.cc",
        "render_test.cc",
    ],
    data = ["//tools/bin:mw-render"],
    deps = [
        ":painters",
        ":render",
        ":testing",
        "//render/draw",
        "//render/graph",
        "//render/land",
        "//render/page",
        "//render/strategy",
        "//stages/core:layers",
        "//stages/core:status",
        "//stages/core:stream",
        "//stages/gloomhaven/scenario",
    ],
)
