load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "to_h3m",
    srcs = ["to_h3m.cc"],
    hdrs = ["to_h3m.h"],
    deps = [
        "//proto:homm3_options",
        "//proto:map",
        "//stages/core:export",
        "//stages/core:recipe",
        "//stages/homm3/h3m",
        "//stages/homm3/h3m:load_world",
    ],
)
