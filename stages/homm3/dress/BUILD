load("//tools/bazel:rules.bzl", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "landscapes_data",
    src = "landscapes.txtpb",
    function = "LandscapesData",
    message = "Homm3Landscapes",
    namespace = "mapwright::homm3",
    proto = "//proto:homm3_tables",
)

mw_library(
    name = "scenery",
    srcs = [
        "cover.cc",
        "cover.h",
        "landscape.cc",
        "mask_plane.h",
        "regions.cc",
        "regions.h",
        "repaint.cc",
        "repaint.h",
        "rivers.cc",
        "rivers.h",
        "scenery.cc",
    ],
    hdrs = [
        "landscape.h",
        "scenery.h",
    ],
    deps = [
        ":landscapes_data",
        "//proto:homm3_tables",
        "//stages/homm3/world",
    ],
)

mw_library(
    name = "dress",
    srcs = ["dress.cc"],
    hdrs = ["dress.h"],
    deps = [
        ":scenery",
        "//proto:homm3",
        "//proto:homm3_options",
        "//proto:map",
        "//stages/geometry:raster",
        "//stages/homm3/world:build_world",
    ],
)

mw_test(
    name = "dress_test",
    srcs = ["dress_test.cc"],
    deps = [
        ":dress",
        "//stages/homm3/sketch",
    ],
)
