load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "lml",
    srcs = [
        "content.cc",
        "content.h",
        "grammar.cc",
        "grammar.h",
        "lml.cc",
        "request.cc",
        "request.h",
        "spelling.cc",
        "spelling.h",
    ],
    hdrs = ["lml.h"],
    deps = [
        "//proto:strategy",
        "//proto:strategy_options",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/core:text_proto",
        "//stages/geometry:graph",
        "//stages/geometry:grid",
        "//stages/strategy/model",
        "//stages/strategy/profiles:gloomhaven",
        "//stages/strategy/profiles:homm3",
        "//stages/strategy/profiles:rts",
        "//stages/strategy/ring",
    ],
)
