load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "check",
    srcs = ["check.cc"],
    hdrs = ["check.h"],
    visibility = ["//visibility:public"],
    deps = [
        "//proto:map",
        "//stages/dungeon/floor",
        "//stages/dungeon/simulator",
    ],
)
