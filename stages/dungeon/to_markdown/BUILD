load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

mw_library(
    name = "to_markdown",
    srcs = ["to_markdown.cc"],
    hdrs = ["to_markdown.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:encounters_options",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/dungeon/key",
    ],
)

mw_test(
    name = "to_markdown_test",
    srcs = ["to_markdown_test.cc"],
    deps = [
        ":to_markdown",
        "//stages/dungeon/encounters",
        "//stages/dungeon/furnish:testing",
    ],
)
