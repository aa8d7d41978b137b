load("//tools/bazel:rules.bzl", "mw_embed", "mw_library")

exports_files([
    "levels.txtpb",
    "shipped.txtpb",
])

mw_embed(
    name = "shipped",
    src = "shipped.txtpb",
    function = "ShippedBytes",
    message = "Stream",
    namespace = "mapwright::dungeon",
    proto = "//proto:map",
)

mw_library(
    name = "personas",
    srcs = ["personas.cc"],
    hdrs = ["personas.h"],
    deps = [
        ":shipped",
        "//proto:map",
        "//stages/core:status",
        "//stages/dungeon/floor",
        "//stages/dungeon/simulator",
    ],
)
