load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

mw_library(
    name = "format",
    srcs = [
        "node.h",
        "read.cc",
        "words.cc",
        "words.h",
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

mw_library(
    name = "testing",
    testonly = True,
    hdrs = ["testing.h"],
    deps = ["//stages/core:status"],
)

mw_test(
    name = "vgb_test",
    srcs = ["vgb_test.cc"],
    deps = [
        ":format",
        ":testing",
        ":vgb",
        "//proto:map",
    ],
)
