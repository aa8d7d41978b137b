load("//tools/bazel:rules.bzl", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "treasure_data",
    src = "treasure.txtpb",
    function = "TreasureData",
    message = "TreasureTable",
    namespace = "mapwright::homm3",
    proto = "//proto:treasure_table",
)

_PARTS = [
    "assortment",
    "bands",
    "dealer",
    "delivery",
    "draft",
    "fitting",
    "free_land",
    "goal",
    "ground",
    "guards",
    "kept_steps",
    "layout",
    "lots",
    "opening",
    "orders",
    "posts",
    "recruits",
    "review",
    "supply",
    "table",
]

mw_library(
    name = "parts",
    srcs = [part + ".cc" for part in _PARTS],
    hdrs = [part + ".h" for part in _PARTS] + [
        "peers.h",
        "pile.h",
    ],
    deps = [
        ":treasure_data",
        "//proto:common",
        "//proto:treasure_table",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/geometry:area",
        "//stages/geometry:search",
        "//stages/homm3/battle",
        "//stages/homm3/world",
        "//stages/strategy/model",
    ],
)

mw_library(
    name = "stock",
    srcs = ["stock.cc"],
    hdrs = ["stock.h"],
    deps = [
        ":parts",
        "//proto:homm3",
        "//proto:map",
        "//proto:stock_options",
        "//stages/geometry:raster",
        "//stages/homm3/world:build_world",
    ],
)

mw_test(
    name = "stock_test",
    srcs = [
        "dealer_test.cc",
        "drawing_test.cc",
        "fitting_test.cc",
        "testing.h",
    ],
    deps = [":parts"],
)
