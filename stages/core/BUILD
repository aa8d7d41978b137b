load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

package(default_visibility = ["//visibility:public"])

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
    name = "grid",
    hdrs = [
        "grid.h",
        "lists.h",
    ],
)

mw_library(
    name = "vec",
    hdrs = ["vec.h"],
    deps = [":grid"],
)

mw_library(
    name = "hex",
    hdrs = ["hex.h"],
)

mw_library(
    name = "raster",
    srcs = ["raster.cc"],
    hdrs = ["raster.h"],
    deps = [
        ":grid",
        ":status",
        "//proto:common",
    ],
)

mw_library(
    name = "search",
    hdrs = ["search.h"],
)

mw_library(
    name = "graph",
    srcs = ["graph.cc"],
    hdrs = ["graph.h"],
    deps = [
        ":grid",
        ":search",
        ":status",
        "//proto:common",
    ],
)

mw_library(
    name = "report",
    srcs = ["report.cc"],
    hdrs = ["report.h"],
    deps = [
        ":grid",
        ":scores",
        "//proto:common",
    ],
)

mw_library(
    name = "evolve",
    hdrs = ["evolve.h"],
    deps = [
        ":grid",
        ":random",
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
        ":evolve",
        ":graph",
        ":random",
        ":raster",
        ":scores",
        ":search",
        ":text",
    ],
)

mw_library(
    name = "files",
    srcs = [
        "files.cc",
        "leftovers.cc",
        "leftovers.h",
    ],
    hdrs = ["files.h"],
    deps = [":status"],
)

mw_library(
    name = "messages",
    srcs = ["messages.cc"],
    hdrs = ["messages.h"],
    deps = [
        ":files",
        ":status",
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
    name = "flags",
    srcs = ["flags.cc"],
    hdrs = ["flags.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":grid",
        ":status",
        ":text",
        "//proto:flags",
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
        ":flags",
        ":status",
        ":text",
        "@system//:cli11",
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
        ":files",
        ":letter_case",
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
        ":grid",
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
        ":messages",
        ":status",
        "//proto:map",
        "//proto:options_files",
    ],
)

mw_library(
    name = "command",
    srcs = ["command.cc"],
    hdrs = ["command.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":command_line",
        ":families",
        ":files",
        ":in_order",
        ":messages",
        ":status",
        ":stream",
        ":text",
        "//proto:map",
        "//proto:shared_options",
    ],
)

mw_library(
    name = "stage",
    srcs = ["stage.cc"],
    hdrs = ["stage.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":command",
        ":flags",
        ":layers",
        ":messages",
        ":random",
        ":status",
        "//proto:map",
        "//proto:shared_options",
    ],
)

mw_test(
    name = "frame_test",
    srcs = [
        "layers_test.cc",
        "stream_test.cc",
    ],
    deps = [
        ":command_line",
        ":families",
        ":files",
        ":in_order",
        ":layers",
        ":random",
        ":recipe",
        ":scores",
        ":stream",
        "//proto:shared_options",
        "//proto:strategy_options",
    ],
)
