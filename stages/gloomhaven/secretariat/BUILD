load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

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

mw_test(
    name = "secretariat_test",
    srcs = ["secretariat_test.cc"],
    deps = [
        ":secretariat",
        "//proto:map",
        "//stages/gloomhaven/model",
    ],
)
