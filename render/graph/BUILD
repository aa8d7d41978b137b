load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "graph",
    srcs = [
        "graph_painter.cc",
        "layout.cc",
        "template_painter.cc",
        "zone_card.cc",
        "zone_card.h",
    ],
    hdrs = [
        "graph_painter.h",
        "layout.h",
        "template_painter.h",
    ],
    deps = [
        "//proto:common",
        "//render/draw",
        "//render/land",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:graph",
        "//stages/geometry:grid",
        "//stages/geometry:stress",
    ],
)
