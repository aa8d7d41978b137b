load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "shipped",
    src = "shipped.json",
    function = "ShippedTemplates",
    namespace = "mapwright::homm3",
)

mw_library(
    name = "template",
    srcs = [
        "fit.cc",
        "fit.h",
        "links.cc",
        "links.h",
        "peoples.cc",
        "peoples.h",
        "template.cc",
        "zones.cc",
        "zones.h",
    ],
    hdrs = ["template.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":shipped",
        "//proto:strategy_options",
        "//proto:template",
        "//proto:template_options",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:graph",
        "//stages/geometry:search",
        "//stages/homm3/rmg",
        "//stages/homm3/world",
        "//stages/strategy/lml:request",
        "//stages/strategy/model",
        "//stages/strategy/packing",
        "//stages/strategy/symmetry",
    ],
)

mw_test(
    name = "template_test",
    srcs = ["template_test.cc"],
    deps = [
        ":template",
        "//proto:map",
        "//stages/homm3/rmg:sample_pack",
        "//stages/homm3/to_template",
        "//stages/strategy/lml",
        "//stages/strategy/mlml",
        "//stages/strategy/project",
    ],
)
