load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "vcmi_names",
    src = "vcmi_names.tsv",
    function = "VcmiNames",
    namespace = "mapwright::homm3::rmg",
)

mw_library(
    name = "rmg",
    srcs = [
        "cells.cc",
        "cells.h",
        "columns.h",
        "hota_lists.cc",
        "hota_lists.h",
        "loose_json.cc",
        "loose_json.h",
        "read_table.cc",
        "read_vcmi.cc",
        "reading.cc",
        "reading.h",
        "tiers.cc",
        "vcmi_objects.cc",
        "vcmi_objects.h",
        "write.cc",
    ],
    hdrs = [
        "rmg.h",
        "tiers.h",
    ],
    copts = FOR_BUILD_TIME,
    deps = [
        ":vcmi_names",
        "//proto:common",
        "//stages/core:lists",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/homm3/h3m:map_text",
        "//stages/homm3/world",
    ],
)

# A small HotA pack, for tests.
mw_embed(
    name = "sample_pack",
    src = "sample.h3t",
    function = "SamplePack",
    namespace = "mapwright::homm3::rmg",
)

mw_test(
    name = "rmg_test",
    srcs = ["rmg_test.cc"],
    deps = [
        ":rmg",
        ":sample_pack",
    ],
)
