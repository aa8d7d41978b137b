load("//tools/bazel:rules.bzl", "mw_library", "mw_test")

mw_library(
    name = "check",
    srcs = [
        "check.cc",
        "counterparts.cc",
        "counterparts.h",
        "design.cc",
        "design.h",
        "faults.h",
        "figures.cc",
        "figures.h",
        "game_rules.cc",
        "game_rules.h",
        "links.cc",
        "links.h",
        "promises.cc",
        "promises.h",
        "soundness.cc",
        "soundness.h",
        "timetable.cc",
        "timetable.h",
        "verdict.cc",
        "verdict.h",
    ],
    hdrs = ["check.h"],
    deps = [
        "//proto:common",
        "//proto:map",
        "//stages/core:report",
        "//stages/core:text",
        "//stages/geometry:graph",
        "//stages/geometry:raster",
        "//stages/homm3/battle",
        "//stages/homm3/h3m",
        "//stages/homm3/h3m:load_world",
        "//stages/homm3/world",
    ],
)

mw_test(
    name = "check_test",
    srcs = ["check_test.cc"],
    deps = [
        ":check",
        "//stages/homm3/dress",
        "//stages/homm3/import",
        "//stages/homm3/sketch",
        "//stages/homm3/to_h3m",
    ],
)
