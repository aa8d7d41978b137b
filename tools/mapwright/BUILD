load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "main",
    srcs = ["main.cc"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//stages/cli:command_line",
        "//stages/cli:files",
        "//stages/cli:in_order",
        "//stages/cli:messages",
        "//stages/core:flags",
        "//stages/core:layers",
        "//stages/core:lists",
        "//stages/core:recipe",
        "//stages/core:routing",
        "//stages/core:text",
        "//stages/pipeline",
    ],
)
