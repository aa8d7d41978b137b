load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

mw_library(
    name = "import",
    srcs = [
        "donjon.cc",
        "json_file.cc",
        "json_file.h",
        "sketch.cc",
        "sketch.h",
        "thin_walls.cc",
        "thin_walls.h",
        "uvtt.cc",
        "watabou.cc",
    ],
    hdrs = ["import.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:map",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/dungeon/floor",
        "//stages/geometry:grid",
        "//stages/geometry:vec",
        "@system//:json",
    ],
)

mw_library(
    name = "samples",
    hdrs = ["samples.h"],
)

mw_test(
    name = "import_test",
    srcs = ["import_test.cc"],
    deps = [
        ":import",
        ":samples",
        "//stages/dungeon/check",
    ],
)
