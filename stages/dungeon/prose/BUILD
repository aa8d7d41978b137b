load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "places",
    srcs = ["places.cc"],
    hdrs = ["places.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//stages/core:status",
        "//stages/dungeon/floor",
    ],
)
