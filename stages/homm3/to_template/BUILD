load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "to_template",
    srcs = ["to_template.cc"],
    hdrs = ["to_template.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:map",
        "//proto:template_options",
        "//stages/core:export",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:graph",
        "//stages/homm3/h3m:map_text",
        "//stages/homm3/rmg",
        "//stages/strategy/model",
    ],
)
