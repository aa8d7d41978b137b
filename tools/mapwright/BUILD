load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "main",
    srcs = glob([
        "*.cc",
        "*.h",
    ]),
    copts = FOR_BUILD_TIME,
    visibility = ["//tools/bin:__pkg__"],
    deps = [
        "//proto:map",
        "//proto:shared_options",
        "//proto:stream_options",
        "//stages/cli:command_line",
        "//stages/cli:files",
        "//stages/cli:messages",
        "//stages/core:families",
        "//stages/core:flags",
        "//stages/core:layers",
        "//stages/core:recipe",
        "//stages/core:status",
        "//stages/core:stream",
        "//stages/core:text",
        "//stages/geometry:grid",
        "//stages/homm3/h3m:map_text",
    ],
)
