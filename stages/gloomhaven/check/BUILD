load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

mw_library(
    name = "check",
    srcs = ["check.cc"],
    hdrs = ["check.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:map",
        "//stages/core:report",
        "//stages/core:status",
        "//stages/gloomhaven/model",
        "//stages/gloomhaven/vgb:format",
    ],
)

mw_test(
    name = "check_test",
    srcs = ["check_test.cc"],
    deps = [
        ":check",
        "//proto:map",
        "//stages/gloomhaven/model",
        "//stages/gloomhaven/vgb",
        "//stages/gloomhaven/vgb:format",
        "//stages/gloomhaven/vgb:testing",
    ],
)
