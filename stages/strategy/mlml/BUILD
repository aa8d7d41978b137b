load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "mlml",
    srcs = [
        "mlml.cc",
        "views.cc",
        "views.h",
    ],
    hdrs = ["mlml.h"],
    deps = [
        "//proto:common",
        "//proto:map",
        "//proto:strategy",
        "//proto:strategy_options",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/geometry:graph",
        "//stages/strategy/model",
        "//stages/strategy/ring",
    ],
)
