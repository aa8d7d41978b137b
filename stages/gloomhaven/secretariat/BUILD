load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library")

mw_library(
    name = "secretariat",
    srcs = ["secretariat.cc"],
    hdrs = ["secretariat.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:combat_options",
        "//proto:map",
        "//stages/core:export",
        "//stages/core:random",
        "//stages/core:status",
        "//stages/gloomhaven/model",
        "@system//:json",
    ],
)
