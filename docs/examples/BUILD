load("//tools/bazel:rules.bzl", "mw_binary")

package(default_visibility = ["//tests:__pkg__"])

mw_binary(
    name = "embed",
    srcs = ["embed.cc"],
    deps = [
        "//proto:homm3_options",
        "//proto:map",
        "//proto:stock_options",
        "//proto:strategy_options",
        "//stages/core:layers",
        "//stages/core:status",
        "//stages/homm3/check",
        "//stages/homm3/dress",
        "//stages/homm3/stock",
        "//stages/homm3/to_h3m",
        "//stages/strategy/fill",
        "//stages/strategy/lml",
        "//stages/strategy/mlml",
        "//stages/strategy/place",
        "//stages/strategy/project",
    ],
)

filegroup(
    name = "files",
    srcs = ["dead_ends.py"],
)
