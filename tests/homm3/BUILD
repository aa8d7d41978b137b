load("//tools/bazel:rules.bzl", "mw_test")

mw_test(
    name = "homm3_test",
    srcs = [
        "making.cc",
        "making.h",
        "maps_test.cc",
        "plan_test.cc",
    ],
    deps = [
        "//proto:map",
        "//proto:strategy_options",
        "//stages/core:flags",
        "//stages/core:layers",
        "//stages/core:text_proto",
        "//stages/geometry:graph",
        "//stages/geometry:raster",
        "//stages/homm3/check",
        "//stages/homm3/dress",
        "//stages/homm3/h3m:load_world",
        "//stages/homm3/stock",
        "//stages/homm3/world",
        "//stages/strategy/fill",
        "//stages/strategy/lml",
        "//stages/strategy/mlml",
        "//stages/strategy/place",
        "//stages/strategy/project",
    ],
)
