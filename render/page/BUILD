load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "page",
    srcs = [
        "fitted.cc",
        "panel.cc",
        "panel.h",
        "paper.cc",
        "sheet.cc",
        "table.cc",
    ],
    hdrs = [
        "pages.h",
        "paper.h",
    ],
    deps = [
        "//render/draw",
        "//stages/core:status",
    ],
)
