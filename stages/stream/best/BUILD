load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "best",
    srcs = ["main.cc"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:stream_options",
        "//stages/core:command",
        "//stages/pipeline:best_maps",
    ],
)
