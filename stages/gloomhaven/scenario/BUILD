load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "lore_data",
    src = "lore.txtpb",
    function = "LoreData",
    message = "GloomhavenLore",
    namespace = "mapwright::gloomhaven",
    proto = "//proto:gloomhaven_data",
)

mw_embed(
    name = "habits_data",
    src = "habits.txtpb",
    function = "HabitsData",
    message = "GloomhavenHabits",
    namespace = "mapwright::gloomhaven",
    proto = "//proto:gloomhaven_data",
)

mw_library(
    name = "search",
    srcs = [
        "brief.cc",
        "campaign.cc",
        "fitness.cc",
        "genes.cc",
        "layout.cc",
        "links.cc",
        "lore.cc",
        "monsters.cc",
        "overlays.cc",
        "ranks.cc",
        "search.cc",
        "site.cc",
        "special_rules.cc",
        "taste.cc",
        "wishes.cc",
    ],
    hdrs = [
        "brief.h",
        "campaign.h",
        "fitness.h",
        "furnish.h",
        "genes.h",
        "layout.h",
        "lore.h",
        "search.h",
        "site.h",
        "special_rules.h",
        "taste.h",
        "wishes.h",
    ],
    deps = [
        ":habits_data",
        ":lore_data",
        "//proto:gloomhaven_data",
        "//stages/core:random",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:evolve",
        "//stages/geometry:grid",
        "//stages/geometry:search",
        "//stages/gloomhaven/model",
        "//stages/gloomhaven/story",
    ],
)

mw_library(
    name = "scenario",
    srcs = [
        "evolve_scenario.cc",
        "options.cc",
        "options.h",
    ],
    hdrs = ["evolve_scenario.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":search",
        "//proto:gloomhaven_options",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:graph",
        "//stages/geometry:grid",
        "//stages/gloomhaven/combat:balance",
        "//stages/gloomhaven/model",
        "//stages/gloomhaven/story",
    ],
)

mw_test(
    name = "scenario_test",
    srcs = ["scenario_test.cc"],
    deps = [
        ":scenario",
        ":search",
        "//proto:gloomhaven_options",
        "//stages/core:status",
        "//stages/gloomhaven/model",
        "//stages/gloomhaven/story",
        "//stages/gloomhaven/vgb:format",
    ],
)
