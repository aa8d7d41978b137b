load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

mw_library(
    name = "files",
    srcs = [
        "files.cc",
        "leftovers.cc",
        "leftovers.h",
    ],
    hdrs = ["files.h"],
    deps = [
        "//stages/core:export",
        "//stages/core:paths",
        "//stages/core:status",
        "//stages/core:stream",
    ],
)

mw_library(
    name = "messages",
    srcs = ["messages.cc"],
    hdrs = ["messages.h"],
    deps = [
        ":files",
        "//stages/core:status",
        "//stages/core:text",
    ],
)

mw_library(
    name = "in_order",
    srcs = ["in_order.cc"],
    hdrs = ["in_order.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":messages",
        "//stages/core:jobs",
        "@system//:tbb",
    ],
)

mw_library(
    name = "command_line",
    srcs = [
        "command_line.cc",
        "help.cc",
    ],
    hdrs = ["command_line.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//stages/core:families",
        "//stages/core:flags",
        "//stages/core:status",
        "//stages/core:text",
        "@system//:cli11",
    ],
)

mw_library(
    name = "command",
    srcs = ["command.cc"],
    hdrs = ["//stages/core:command.h"],
    copts = FOR_BUILD_TIME,
    visibility = ["//visibility:public"],
    deps = [
        ":command_line",
        ":files",
        ":in_order",
        ":messages",
        "//proto:map",
        "//proto:shared_options",
        "//stages/core:formats",
        "//stages/core:lists",
        "//stages/core:loading",
        "//stages/core:status",
        "//stages/core:stream",
    ],
)

mw_library(
    name = "stage",
    srcs = [
        "exporter.cc",
        "stage.cc",
    ],
    hdrs = ["//stages/core:stage.h"],
    copts = FOR_BUILD_TIME,
    visibility = ["//visibility:public"],
    deps = [
        ":command",
        ":messages",
        "//proto:map",
        "//proto:shared_options",
        "//stages/core:destination",
        "//stages/core:flags",
        "//stages/core:layers",
        "//stages/core:lists",
        "//stages/core:random",
        "//stages/core:status",
        "//stages/core:toolbox",
        "//stages/core:variations",
    ],
)

mw_library(
    name = "main",
    srcs = ["main.cc"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":stage",
        "//stages/core:toolbox",
    ],
)

mw_test(
    name = "cli_test",
    srcs = ["cli_test.cc"],
    deps = [
        ":command_line",
        ":files",
        ":in_order",
        "//proto:strategy_options",
        "//stages/core:random",
    ],
)
