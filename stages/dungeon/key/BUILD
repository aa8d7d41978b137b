load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "key",
    hdrs = ["key.h"],
    deps = ["//stages/geometry:grid"],
)
