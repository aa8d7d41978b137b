load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "land",
    srcs = glob(["*.cc"]),
    hdrs = glob(["*.h"]),
    deps = [
        "//render/draw",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:grid",
        "//stages/geometry:search",
        "//stages/strategy/cover",
    ],
)
