# Programs that use the public API. Those named for a release keep its code and labels unedited.

load("//tools/bazel:rules.bzl", "mw_binary")

mw_binary(
    name = "embed_1_0_0",
    srcs = ["embed_1_0_0.cc"],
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

genrule(
    name = "weather_generate",
    srcs = [
        "weather.proto",
        "//proto:flags_sources",
    ],
    outs = [
        "weather.pb.cc",
        "weather.pb.h",
    ],
    cmd = "protoc --cpp_out=$(GENDIR) tests/api/weather.proto",
)

mw_binary(
    name = "forecast_1_0_0",
    srcs = [
        "forecast_1_0_0.cc",
        ":weather_generate",
    ],
    deps = [
        "//proto:flags",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:stage",
    ],
)

mw_binary(
    name = "make",
    srcs = ["make.cc"],
    deps = ["//stages/pipeline:all_families"],
)
