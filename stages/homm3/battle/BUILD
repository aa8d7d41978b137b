load("//tools/bazel:rules.bzl", "mw_library")

mw_library(
    name = "battle",
    srcs = [
        "battle.cc",
        "losses.cc",
    ],
    hdrs = [
        "battle.h",
        "losses.h",
    ],
    deps = ["//stages/homm3/world"],
)
