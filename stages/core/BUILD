load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

mw_library(
    name = "lists",
    hdrs = ["lists.h"],
)

mw_library(
    name = "export",
    hdrs = ["export.h"],
    deps = [":scores"],
)

mw_library(
    name = "status",
    hdrs = ["status.h"],
)

mw_library(
    name = "random",
    srcs = ["random.cc"],
    hdrs = ["random.h"],
    deps = ["@system//:pcg"],
)

mw_library(
    name = "scores",
    srcs = ["scores.cc"],
    hdrs = ["scores.h"],
)

mw_library(
    name = "report",
    srcs = ["report.cc"],
    hdrs = ["report.h"],
    deps = [
        ":lists",
        ":scores",
        "//proto:common",
    ],
)

mw_library(
    name = "text",
    srcs = [
        "text.cc",
        "words.cc",
    ],
    hdrs = [
        "text.h",
        "words.h",
    ],
    deps = [":status"],
)

mw_test(
    name = "basics_test",
    srcs = ["basics_test.cc"],
    deps = [
        ":random",
        ":scores",
        ":text",
    ],
)

mw_library(
    name = "flags",
    srcs = ["flags.cc"],
    hdrs = ["flags.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":lists",
        ":status",
        ":text",
        "//proto:flags",
    ],
)

mw_library(
    name = "families",
    srcs = ["families.cc"],
    hdrs = ["families.h"],
    copts = FOR_BUILD_TIME,
)

mw_library(
    name = "stream",
    srcs = [
        "stream.cc",
        "views.cc",
    ],
    hdrs = [
        "stream.h",
        "views.h",
    ],
    copts = FOR_BUILD_TIME,
    deps = [
        ":letter_case",
        ":status",
        ":text",
        ":text_proto",
        "//proto:map",
        "//stages/cli:files",
    ],
)

mw_library(
    name = "text_proto",
    srcs = ["text_proto.cc"],
    hdrs = ["text_proto.h"],
    deps = [
        ":letter_case",
        ":status",
    ],
)

mw_library(
    name = "letter_case",
    srcs = ["letter_case.cc"],
    hdrs = ["letter_case.h"],
    copts = FOR_BUILD_TIME,
    deps = [":text"],
)

mw_library(
    name = "layers",
    srcs = ["layers.cc"],
    hdrs = ["layers.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":flags",
        ":lists",
        ":random",
        ":scores",
        ":status",
        ":stream",
        "//proto:map",
    ],
)

mw_library(
    name = "recipe",
    srcs = ["recipe.cc"],
    hdrs = ["recipe.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":families",
        ":flags",
        ":layers",
        ":status",
        "//proto:map",
        "//proto:options_files",
        "//stages/cli:messages",
    ],
)

mw_test(
    name = "frame_test",
    srcs = [
        "layers_test.cc",
        "stream_test.cc",
    ],
    deps = [
        ":families",
        ":layers",
        ":random",
        ":recipe",
        ":scores",
        ":stream",
        "//proto:shared_options",
        "//proto:strategy_options",
        "//stages/cli:command_line",
        "//stages/cli:files",
        "//stages/cli:in_order",
    ],
)

# These two headers only declare. Their code makes a stage a process, and so lives in cli.
exports_files([
    "command.h",
    "stage.h",
])

[alias(
    name = name,
    actual = "//stages/cli:" + name,
    visibility = ["//visibility:public"],
) for name in [
    "command",
    "stage",
]]
