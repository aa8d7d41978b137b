load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "import",
    srcs = ["import.cc"],
    hdrs = ["import.h"],
    deps = [
        "//proto:map",
        "//stages/homm3/h3m",
        "//stages/homm3/h3m:load_world",
    ],
)
