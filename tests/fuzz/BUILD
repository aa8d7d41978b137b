load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_binary", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "sample_profile",
    src = "//stages/strategy/profiles:rts.txtpb",
    function = "SampleProfile",
    namespace = "mapwright::fuzz",
)

mw_library(
    name = "templates",
    srcs = ["templates.cc"],
    hdrs = ["templates.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//proto:map",
        "//stages/homm3/rmg",
        "//stages/homm3/rmg:sample_pack",
        "//stages/homm3/template",
        "//stages/homm3/template:shipped",
        "//stages/homm3/to_template",
    ],
)

mw_library(
    name = "targets",
    srcs = [
        "samples.cc",
        "samples.h",
        "spoil.cc",
        "targets.cc",
    ],
    hdrs = [
        "spoil.h",
        "targets.h",
    ],
    copts = FOR_BUILD_TIME,
    visibility = ["//tests:__subpackages__"],
    deps = [
        ":sample_profile",
        ":templates",
        "//render",
        "//stages/core:layers",
        "//stages/core:recipe",
        "//stages/core:stream",
        "//stages/core:toolbox",
        "//stages/dungeon/encounters",
        "//stages/dungeon/furnish",
        "//stages/dungeon/import:samples",
        "//stages/dungeon/minidungeon",
        "//stages/dungeon/objectives",
        "//stages/dungeon/playtest",
        "//stages/dungeon/rooms",
        "//stages/dungeon/rooms:builtin_tiles",
        "//stages/dungeon/to_markdown",
        "//stages/dungeon/to_minidungeons",
        "//stages/dungeon/train",
        "//stages/export/foundry",
        "//stages/export/tiled",
        "//stages/export/uvtt",
        "//stages/gloomhaven/combat",
        "//stages/gloomhaven/combat:move_cases",
        "//stages/gloomhaven/scenario",
        "//stages/gloomhaven/vgb",
        "//stages/homm3/dress",
        "//stages/homm3/h3m",
        "//stages/homm3/stock",
        "//stages/homm3/to_h3m",
        "//stages/pipeline:checkers",
        "//stages/pipeline:importers",
        "//stages/strategy/fill",
        "//stages/strategy/lml",
        "//stages/strategy/mlml",
        "//stages/strategy/place",
        "//stages/strategy/project",
    ],
)

mw_library(
    name = "entry_points",
    srcs = ["fuzzer.cc"],
    deps = [":targets"],
    alwayslink = True,
)

# Only tools/fuzz can link this: libFuzzer supplies its main.
mw_binary(
    name = "fuzzer",
    tags = ["manual"],
    deps = [":entry_points"],
)

mw_test(
    name = "replay_test",
    srcs = ["replay_test.cc"],
    data = glob(["cases/**"]),
    deps = [":targets"],
)
