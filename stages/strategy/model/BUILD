load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "model",
    srcs = [
        "land.cc",
        "plan.cc",
        "profile.cc",
    ],
    hdrs = [
        "land.h",
        "plan.h",
        "profile.h",
        "topology.h",
        "vec.h",
    ],
    visibility = [
        "//render:__subpackages__",
        "//stages:__subpackages__",
        "//tests:__subpackages__",
    ],
    deps = [
        "//proto:strategy",
        "//stages/core:graph",
        "//stages/core:grid",
        "//stages/core:raster",
        "//stages/core:status",
        "//stages/core:vec",
    ],
)
