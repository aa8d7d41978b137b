load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "draw",
    srcs = [
        "canvas.cc",
        "canvas_state.h",
        "document.cc",
        "geometry.cc",
        "icons.cc",
        "labels.cc",
        "png.cc",
        "png.h",
        "text.cc",
        "typeset.h",
    ] + select({
        "//tools/bazel/wasm": ["typeset_freetype.cc"],
        "//conditions:default": ["typeset_pango.cc"],
    }),
    hdrs = [
        "canvas.h",
        "colour.h",
        "document.h",
        "geometry.h",
        "icons.h",
        "labels.h",
        "painter.h",
    ],
    deps = [
        "//stages/core:text",
        "//stages/geometry:vec",
        "@system//:cairo",
        "@system//:png",
    ] + select({
        "//tools/bazel/wasm": [],
        "//conditions:default": ["@system//:pango"],
    }),
)

mw_test(
    name = "draw_test",
    srcs = ["draw_test.cc"],
    deps = [":draw"],
)
