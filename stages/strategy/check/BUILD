load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "check",
    srcs = ["check.cc"],
    hdrs = ["check.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:map",
        "//stages/core:report",
        "//stages/core:status",
        "//stages/geometry:graph",
        "//stages/geometry:search",
    ],
)
