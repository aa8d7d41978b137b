load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "format",
    srcs = [
        "read.cc",
        "write.cc",
    ],
    hdrs = ["format.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:grid",
        "//stages/gloomhaven/model",
        "@system//:json",
    ],
)

mw_library(
    name = "vgb",
    srcs = ["vgb.cc"],
    hdrs = ["vgb.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":format",
        "//proto:gloomhaven_options",
        "//proto:map",
        "//stages/core:recipe",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/gloomhaven/model",
    ],
)
