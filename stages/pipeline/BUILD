load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")
load(":rows.bzl", "table_rows")

mw_library(
    name = "best_maps",
    srcs = ["best_maps.cc"],
    hdrs = ["best_maps.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:map",
        "//proto:stream_options",
        "//stages/core:layers",
        "//stages/core:status",
        "//stages/core:text",
    ],
)

# The call alone. It can make the families whose rows are linked too.
mw_library(
    name = "pipeline",
    srcs = [
        "candidates.cc",
        "candidates.h",
        "explanation.cc",
        "order.cc",
        "pipeline.cc",
        "watch.h",
    ],
    hdrs = [
        "order.h",
        "pipeline.h",
    ],
    copts = FOR_BUILD_TIME,
    deps = [
        ":best_maps",
        "//proto:map",
        "//proto:shared_options",
        "//proto:stream_options",
        "//stages/core:destination",
        "//stages/core:export",
        "//stages/core:families",
        "//stages/core:flags",
        "//stages/core:formats",
        "//stages/core:jobs",
        "//stages/core:layers",
        "//stages/core:lists",
        "//stages/core:loading",
        "//stages/core:paths",
        "//stages/core:routing",
        "//stages/core:status",
        "//stages/core:stream",
        "//stages/core:text",
        "//stages/core:toolbox",
        "//stages/core:variations",
    ],
)

table_rows()

mw_test(
    name = "pipeline_test",
    srcs = ["pipeline_test.cc"],
    deps = [
        ":homm3_without_pictures",
        "//stages/core:layers",
        "//stages/core:recipe",
        "//stages/core:stream",
        "//stages/core:toolbox",
    ],
)
