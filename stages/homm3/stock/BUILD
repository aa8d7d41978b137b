load("//tools/bazel:rules.bzl", "mw_embed", "mw_library")

mw_embed(
    name = "treasure_data",
    src = "treasure.txtpb",
    function = "TreasureData",
    message = "StockTable",
    namespace = "mapwright::homm3",
    proto = "//proto:stock_table",
)

mw_library(
    name = "stock",
    srcs = [
        "bill.cc",
        "bill.h",
        "dealer.cc",
        "dealer.h",
        "fitting.cc",
        "fitting.h",
        "free_land.cc",
        "free_land.h",
        "guards.cc",
        "guards.h",
        "lots.cc",
        "lots.h",
        "mirror_ways.cc",
        "mirror_ways.h",
        "stock.cc",
        "yard.cc",
        "yard.h",
    ],
    hdrs = ["stock.h"],
    deps = [
        ":treasure_data",
        "//proto:homm3",
        "//proto:map",
        "//proto:stock_options",
        "//proto:stock_table",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/geometry:raster",
        "//stages/geometry:search",
        "//stages/homm3/world",
        "//stages/homm3/world:build_world",
        "//stages/strategy/model",
    ],
)
