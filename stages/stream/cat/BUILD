load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "cat",
    srcs = ["main.cc"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:map",
        "//proto:stream_options",
        "//stages/cli:messages",
        "//stages/core:command",
        "//stages/core:recipe",
        "//stages/core:status",
        "//stages/core:stream",
        "//stages/core:text",
    ],
)
