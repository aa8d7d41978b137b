load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "sketch",
    testonly = True,
    srcs = ["sketch.cc"],
    hdrs = ["sketch.h"],
    deps = [
        "//stages/core:text_proto",
        "//stages/strategy/model",
    ],
)
