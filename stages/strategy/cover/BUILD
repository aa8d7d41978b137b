load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "cover",
    hdrs = ["cover.h"],
)
