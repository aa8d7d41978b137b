load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "check",
    srcs = [
        "check.cc",
        "faults.h",
        "figures.cc",
        "figures.h",
        "links.cc",
        "links.h",
        "plan.cc",
        "plan.h",
        "promises.cc",
        "promises.h",
        "soundness.cc",
        "soundness.h",
        "timetable.cc",
        "timetable.h",
        "verdict.cc",
        "verdict.h",
    ],
    hdrs = ["check.h"],
    visibility = ["//visibility:public"],
    deps = [
        "//proto:common",
        "//proto:map",
        "//stages/core:graph",
        "//stages/core:raster",
        "//stages/homm3/h3m",
        "//stages/homm3/world",
        "//stages/homm3/world:build_world",
    ],
)
