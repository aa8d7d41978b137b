load("//tools/bazel:rules.bzl", "mw_binary")

package(default_visibility = ["//tests:__pkg__"])

mw_binary(
    name = "embed",
    srcs = ["embed.cc"],
    deps = ["//stages/pipeline:homm3"],
)

filegroup(
    name = "files",
    srcs = ["dead_ends.py"],
)
