load("//tools/bazel:rules.bzl", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "monsters",
    src = "srd_monsters.tsv",
    function = "SrdMonsters",
    namespace = "mapwright::dungeon",
)

mw_embed(
    name = "rules",
    src = "rules.txtpb",
    function = "RuleTableBytes",
    message = "RuleTables",
    namespace = "mapwright::dungeon",
    proto = "//proto:dungeon_story_data",
)

mw_library(
    name = "encounters",
    srcs = [
        "bestiary.cc",
        "bestiary.h",
        "encounters.cc",
        "ground.cc",
        "ground.h",
        "muster.cc",
        "muster.h",
        "rulings.cc",
        "rulings.h",
    ],
    hdrs = ["encounters.h"],
    deps = [
        ":monsters",
        ":rules",
        "//proto:dungeon_story_data",
        "//proto:encounters_options",
        "//proto:map",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:text",
        "//stages/dungeon/floor",
        "//stages/dungeon/key:sizes",
        "//stages/dungeon/prose",
        "//stages/dungeon/prose:places",
        "//stages/geometry:raster",
    ],
)

mw_test(
    name = "encounters_test",
    srcs = ["encounters_test.cc"],
    deps = [
        ":encounters",
        "//stages/dungeon/check",
        "//stages/dungeon/furnish:testing",
    ],
)
