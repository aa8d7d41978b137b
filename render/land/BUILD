load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "land",
    srcs = glob(["*.cc"]),
    hdrs = glob(["*.h"]),
    visibility = [
        "//render:__subpackages__",
        "//stages/export:__subpackages__",
    ],
    deps = [
        "//render/draw",
        "//stages/core:grid",
        "//stages/core:search",
        "//stages/core:status",
        "//stages/core:text",
    ],
)
