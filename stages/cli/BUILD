load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "files",
    srcs = [
        "files.cc",
        "leftovers.cc",
        "leftovers.h",
    ],
    hdrs = ["files.h"],
    deps = ["//stages/core:status"],
)

mw_library(
    name = "messages",
    srcs = ["messages.cc"],
    hdrs = ["messages.h"],
    deps = [
        ":files",
        "//stages/core:status",
    ],
)

mw_library(
    name = "in_order",
    srcs = ["in_order.cc"],
    hdrs = ["in_order.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":messages",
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
    deps = [
        ":command_line",
        ":files",
        ":in_order",
        ":messages",
        "//proto:map",
        "//proto:shared_options",
        "//stages/core:families",
        "//stages/core:status",
        "//stages/core:stream",
        "//stages/core:text",
    ],
)

mw_library(
    name = "stage",
    srcs = ["stage.cc"],
    hdrs = ["//stages/core:stage.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":command",
        ":messages",
        "//proto:map",
        "//proto:shared_options",
        "//stages/core:flags",
        "//stages/core:layers",
        "//stages/core:random",
        "//stages/core:status",
    ],
)
