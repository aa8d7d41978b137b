load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_embed", "mw_library")

mw_embed(
    name = "lore_data",
    src = "lore.txtpb",
    function = "LoreData",
    message = "GloomhavenLore",
    namespace = "mapwright::gloomhaven",
    proto = "//proto:gloomhaven_data",
)

mw_library(
    name = "search",
    srcs = [
        "brief.cc",
        "fitness.cc",
        "genes.cc",
        "layout.cc",
        "links.cc",
        "lore.cc",
        "monsters.cc",
        "overlays.cc",
        "search.cc",
        "site.cc",
        "story.cc",
    ],
    hdrs = [
        "brief.h",
        "fitness.h",
        "furnish.h",
        "genes.h",
        "layout.h",
        "lore.h",
        "search.h",
        "site.h",
    ],
    deps = [
        ":lore_data",
        "//proto:gloomhaven_data",
        "//stages/core:random",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:evolve",
        "//stages/geometry:grid",
        "//stages/geometry:search",
        "//stages/gloomhaven/model",
    ],
)

mw_library(
    name = "scenario",
    srcs = ["evolve_scenario.cc"],
    hdrs = ["evolve_scenario.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":search",
        "//proto:gloomhaven_options",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/geometry:graph",
        "//stages/geometry:grid",
        "//stages/gloomhaven/model",
    ],
)
