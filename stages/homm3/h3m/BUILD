load("//tools/bazel:rules.bzl", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "letters_data",
    src = "letters.tsv",
    function = "LettersData",
    namespace = "mapwright::homm3",
)

mw_library(
    name = "map_text",
    srcs = ["map_text.cc"],
    hdrs = ["map_text.h"],
    deps = [
        ":letters_data",
        "//stages/core:status",
        "//stages/geometry:grid",
    ],
)

mw_library(
    name = "h3m",
    srcs = [
        "cursor.h",
        "gzip.cc",
        "output.h",
        "read_bodies.cc",
        "read_bodies.h",
        "read_header.cc",
        "read_header.h",
        "reader.cc",
        "write_bodies.cc",
        "write_bodies.h",
        "write_header.cc",
        "write_header.h",
        "writer.cc",
    ],
    hdrs = [
        "format.h",
        "gzip.h",
        "reader.h",
        "writer.h",
    ],
    deps = [
        ":map_text",
        "//stages/core:random",
        "//stages/core:status",
        "//stages/homm3/world",
        "@system//:zlib",
    ],
)

mw_library(
    name = "load_world",
    srcs = ["load_world.cc"],
    hdrs = ["load_world.h"],
    deps = [
        ":h3m",
        "//proto:map",
        "//stages/homm3/world:build_world",
    ],
)

mw_test(
    name = "h3m_test",
    srcs = ["h3m_test.cc"],
    deps = [":h3m"],
)
