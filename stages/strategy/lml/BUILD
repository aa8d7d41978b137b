load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "request",
    srcs = [
        "request.cc",
        "spelling.cc",
        "spelling.h",
    ],
    hdrs = ["request.h"],
    deps = [
        "//proto:strategy",
        "//proto:strategy_options",
        "//stages/core:random",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/core:text_proto",
        "//stages/strategy/model",
        "//stages/strategy/profiles:gloomhaven",
        "//stages/strategy/profiles:homm3",
        "//stages/strategy/profiles:rts",
    ],
)

mw_library(
    name = "lml",
    srcs = [
        "content.cc",
        "content.h",
        "grammar.cc",
        "grammar.h",
        "lml.cc",
        "wishes.cc",
        "wishes.h",
    ],
    hdrs = ["lml.h"],
    deps = [
        ":request",
        "//proto:strategy",
        "//proto:strategy_options",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:graph",
        "//stages/geometry:grid",
        "//stages/strategy/model",
        "//stages/strategy/ring",
    ],
)

mw_test(
    name = "grammar_test",
    srcs = ["grammar_test.cc"],
    deps = [
        ":lml",
    ],
)
