load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "model",
    srcs = [
        "factions.cc",
        "land.cc",
        "plan.cc",
        "profile.cc",
    ],
    hdrs = [
        "factions.h",
        "land.h",
        "plan.h",
        "profile.h",
        "symbols.h",
        "topology.h",
        "vec.h",
    ],
    deps = [
        "//proto:strategy",
        "//stages/core:status",
        "//stages/geometry:graph",
        "//stages/geometry:grid",
        "//stages/geometry:raster",
        "//stages/geometry:vec",
    ],
)
