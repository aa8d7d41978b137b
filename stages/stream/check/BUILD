load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

mw_library(
    name = "report",
    srcs = ["report.cc"],
    hdrs = ["report.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:common",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/core:text",
        "@system//:json",
    ],
)

mw_library(
    name = "check",
    srcs = ["main.cc"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":report",
        "//proto:map",
        "//proto:stream_options",
        "//stages/core:command",
        "//stages/core:layers",
        "//stages/core:status",
        "//stages/core:toolbox",
        "//stages/pipeline:checkers",
    ],
)

mw_test(
    name = "report_test",
    srcs = ["report_test.cc"],
    deps = [
        ":report",
        "//stages/core:report",
    ],
)
