load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "vet",
    srcs = ["vet.cc"],
    hdrs = ["vet.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//stages/core:flags",
        "//stages/core:status",
        "//stages/homm3/h3m:map_text",
        "//stages/homm3/world",
    ],
)
