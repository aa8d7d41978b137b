load(":arrows.bzl", "arrow_groups")
load(":precompiled.bzl", "precompiled_header")
load(":rules.bzl", "TEST_COPTS")

package(default_visibility = ["//visibility:public"])

exports_files(["embed.sh"])

arrow_groups()

precompiled_header(
    name = "common_headers",
    src = "common_headers.h",
)

precompiled_header(
    name = "test_headers",
    src = "test_headers.h",
    copts = TEST_COPTS,
)
