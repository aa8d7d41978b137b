load("//tools/bazel:rules.bzl", "mw_binary", "mw_library")

mw_library(
    name = "mlml",
    srcs = [
        "mlml.cc",
        "views.cc",
        "views.h",
    ],
    hdrs = ["mlml.h"],
    visibility = ["//visibility:public"],
    deps = [
        "//proto:common",
        "//proto:map",
        "//proto:strategy",
        "//proto:strategy_options",
        "//stages/core:graph",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/strategy/model",
        "//stages/strategy/ring",
    ],
)

mw_binary(
    name = "mw-mlml",
    srcs = ["main.cc"],
    visibility = ["//visibility:public"],
    deps = [
        ":mlml",
        "//stages/core:stage",
    ],
)
