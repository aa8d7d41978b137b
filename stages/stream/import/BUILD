load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "import",
    srcs = ["main.cc"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:map",
        "//proto:stream_options",
        "//stages/core:command",
        "//stages/core:status",
        "//stages/core:toolbox",
        "//stages/pipeline:importers",
    ],
)
