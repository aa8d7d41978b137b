load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "combat_data",
    src = "combat.txtpb",
    function = "CombatData",
    message = "CombatTables",
    namespace = "mapwright::gloomhaven::combat",
    proto = "//proto:combat_data",
)

# Range, sight, movement and monsters' focus. It knows nothing of the box.
mw_library(
    name = "focus",
    srcs = [
        "field.cc",
        "focus.cc",
        "pattern.cc",
        "routes.cc",
    ],
    hdrs = [
        "crowd.h",
        "field.h",
        "focus.h",
        "pattern.h",
        "routes.h",
    ],
    deps = [
        "//stages/core:lists",
        "//stages/core:random",
        "//stages/geometry:hex",
    ],
)

mw_library(
    name = "tables",
    srcs = ["tables.cc"],
    hdrs = ["tables.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":combat_data",
        ":focus",
        "//proto:combat_data",
        "//stages/gloomhaven/model",
    ],
)

# The rules.
mw_library(
    name = "game",
    srcs = [
        "arena.cc",
        "effects.cc",
        "game.cc",
        "hand.cc",
        "modifiers.cc",
        "monster_turn.cc",
        "worth.cc",
    ],
    hdrs = [
        "arena.h",
        "game.h",
        "hand.h",
        "modifiers.h",
        "monster_turn.h",
        "worth.h",
    ],
    deps = [
        ":focus",
        ":tables",
        "//stages/core:status",
        "//stages/gloomhaven/model",
    ],
)

# The party's policy, and whole games.
mw_library(
    name = "simulator",
    srcs = [
        "aiming.cc",
        "appraisal.cc",
        "outlook.cc",
        "party.cc",
        "planner.cc",
        "simulator.cc",
    ],
    hdrs = [
        "appraisal.h",
        "outlook.h",
        "party.h",
        "planner.h",
        "simulator.h",
        "tactics.h",
    ],
    deps = [":game"],
)

mw_library(
    name = "trials",
    srcs = ["trials.cc"],
    hdrs = ["trials.h"],
    deps = [
        ":simulator",
        "//stages/core:status",
    ],
)

mw_library(
    name = "move_cases",
    srcs = ["move_cases.cc"],
    hdrs = ["move_cases.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":focus",
        "//stages/core:status",
        "//stages/core:text",
        "@system//:json",
    ],
)

mw_library(
    name = "band",
    srcs = ["band.cc"],
    hdrs = ["band.h"],
    copts = FOR_BUILD_TIME,
    deps = ["//stages/core:status"],
)

mw_library(
    name = "combat",
    srcs = ["combat.cc"],
    hdrs = ["combat.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":band",
        ":trials",
        "//proto:combat_options",
        "//proto:map",
        "//stages/core:layers",
        "//stages/core:scores",
    ],
)

mw_library(
    name = "balance",
    srcs = [
        "balance.cc",
        "evidence.cc",
        "garrison.cc",
    ],
    hdrs = [
        "balance.h",
        "evidence.h",
        "garrison.h",
    ],
    copts = FOR_BUILD_TIME,
    deps = [
        ":band",
        ":trials",
        "//stages/core:scores",
    ],
)

mw_test(
    name = "combat_test",
    srcs = [
        "focus_test.cc",
        "game_test.cc",
    ],
    deps = [
        ":balance",
        ":move_cases",
    ],
)
