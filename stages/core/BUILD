load("//stages/pipeline:rows.bzl", "format_list")
load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

mw_library(
    name = "lists",
    hdrs = ["lists.h"],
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
        ":paths",
        ":status",
        ":text",
        ":text_proto",
        "//proto:map",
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
    name = "export",
    hdrs = ["export.h"],
    deps = [
        ":scores",
        "//proto:map",
    ],
)

mw_library(
    name = "jobs",
    srcs = ["jobs.cc"],
    hdrs = ["jobs.h"],
    copts = FOR_BUILD_TIME,
    deps = [":status"],
)

mw_library(
    name = "paths",
    srcs = ["paths.cc"],
    hdrs = ["paths.h"],
    copts = FOR_BUILD_TIME,
    deps = [":status"],
)

mw_library(
    name = "kinds",
    srcs = ["kinds.cc"],
    hdrs = ["kinds.h"],
    copts = FOR_BUILD_TIME,
    deps = ["//proto:map"],
)

format_list(
    name = "formats",
    srcs = ["formats.cc"],
    hdrs = ["formats.h"],
    deps = [
        ":lists",
        ":paths",
    ],
)

mw_library(
    name = "families",
    srcs = ["families.cc"],
    hdrs = ["families.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":flags",
        ":lists",
        ":status",
        ":text",
    ],
)

mw_library(
    name = "routing",
    srcs = ["routing.cc"],
    hdrs = ["routing.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":families",
        ":flags",
        ":lists",
        ":status",
        "//proto:options_files",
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
        ":lists",
        ":routing",
        ":status",
        ":text",
        "//proto:map",
    ],
)

mw_library(
    name = "toolbox",
    srcs = ["toolbox.cc"],
    hdrs = ["toolbox.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":export",
        ":flags",
        ":kinds",
        ":layers",
        ":random",
        ":status",
        ":stream",
        "//proto:map",
    ],
)

mw_library(
    name = "loading",
    srcs = ["loading.cc"],
    hdrs = ["loading.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":flags",
        ":paths",
        ":status",
        ":stream",
        ":text",
        "//proto:map",
    ],
)

mw_library(
    name = "variations",
    srcs = ["variations.cc"],
    hdrs = ["variations.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":flags",
        ":jobs",
        ":status",
        ":toolbox",
        "//proto:map",
        "//proto:shared_options",
    ],
)

mw_library(
    name = "destination",
    srcs = ["destination.cc"],
    hdrs = ["destination.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":export",
        ":flags",
        ":formats",
        ":jobs",
        ":lists",
        ":paths",
        ":status",
        ":toolbox",
        "//proto:map",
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
        ":formats",
        ":layers",
        ":random",
        ":recipe",
        ":routing",
        ":scores",
        ":stream",
        "//proto:shared_options",
        "//proto:strategy_options",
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
