load("//tools/bazel:rules.bzl", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "templates_data",
    src = "templates.tsv",
    function = "TemplatesData",
    namespace = "mapwright::homm3",
)

[
    mw_embed(
        name = table.lower() + "_data",
        src = table.lower() + ".txtpb",
        function = table + "Data",
        message = "Homm3" + table,
        namespace = "mapwright::homm3",
        proto = "//proto:homm3_tables",
    )
    for table in [
        "Classes",
        "Creatures",
        "Names",
        "Pictures",
    ]
]

mw_library(
    name = "world",
    srcs = [
        "bans.cc",
        "board.cc",
        "catalogue.cc",
        "creatures.cc",
        "distances.cc",
        "measure.cc",
        "names.cc",
        "pictures.cc",
        "world.cc",
    ],
    hdrs = [
        "bans.h",
        "board.h",
        "catalogue.h",
        "creatures.h",
        "header.h",
        "measure.h",
        "names.h",
        "pictures.h",
        "world.h",
    ],
    deps = [
        ":classes_data",
        ":creatures_data",
        ":names_data",
        ":pictures_data",
        ":templates_data",
        "//proto:homm3_tables",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/geometry:grid",
        "//stages/geometry:search",
        "//stages/strategy/cover",
    ],
)

mw_library(
    name = "build_world",
    srcs = [
        "build_header.cc",
        "build_world.cc",
    ],
    hdrs = [
        "build_header.h",
        "build_world.h",
    ],
    deps = [
        ":world",
        "//proto:map",
        "//stages/geometry:raster",
    ],
)

mw_test(
    name = "world_test",
    srcs = [
        "bans_test.cc",
        "world_test.cc",
    ],
    deps = [
        ":build_world",
        "//stages/homm3/sketch",
    ],
)
