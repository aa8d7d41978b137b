load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_binary", "mw_library")

COMMAND_DEPS = [
    "//proto:map",
    "//proto:stream_options",
    "//stages/core:command",
    "//stages/core:status",
]

mw_binary(
    name = "mw-cat",
    srcs = ["cat.cc"],
    copts = FOR_BUILD_TIME,
    deps = COMMAND_DEPS + [
        "//stages/cli:messages",
        "//stages/core:recipe",
        "//stages/core:stream",
    ],
)

mw_binary(
    name = "mw-best",
    srcs = ["best.cc"],
    copts = FOR_BUILD_TIME,
    deps = COMMAND_DEPS + [
        "//stages/core:layers",
        "//stages/core:text",
    ],
)

mw_library(
    name = "checkers",
    srcs = [
        "check_graph.cc",
        "check_graph.h",
        "checkers.cc",
    ],
    hdrs = ["checkers.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:map",
        "//stages/core:report",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/dungeon/check",
        "//stages/dungeon/floor",
        "//stages/geometry:graph",
        "//stages/geometry:search",
        "//stages/gloomhaven/check",
        "//stages/homm3/check",
    ],
)

mw_library(
    name = "report",
    srcs = ["report.cc"],
    hdrs = ["report.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:common",
        "//stages/cli:messages",
        "//stages/core:scores",
        "//stages/core:status",
        "@system//:json",
    ],
)

mw_binary(
    name = "mw-check",
    srcs = ["check.cc"],
    copts = FOR_BUILD_TIME,
    deps = COMMAND_DEPS + [
        ":checkers",
        ":report",
        "//stages/core:layers",
    ],
)

mw_library(
    name = "importers",
    srcs = ["importers.cc"],
    hdrs = ["importers.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:map",
        "//stages/core:flags",
        "//stages/core:layers",
        "//stages/core:random",
        "//stages/core:status",
        "//stages/dungeon/floor",
        "//stages/gloomhaven/vgb",
        "//stages/homm3/import",
    ],
)

mw_binary(
    name = "mw-import",
    srcs = ["import.cc"],
    copts = FOR_BUILD_TIME,
    deps = COMMAND_DEPS + [":importers"],
)
