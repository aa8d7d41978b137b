load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "symmetry",
    srcs = [
        "correspondence.cc",
        "symmetries.cc",
    ],
    hdrs = [
        "correspondence.h",
        "symmetries.h",
    ],
    deps = [
        "//stages/core:lists",
        "//stages/core:random",
        "//stages/geometry:search",
    ],
)

mw_test(
    name = "symmetry_test",
    srcs = ["symmetry_test.cc"],
    deps = [":symmetry"],
)
