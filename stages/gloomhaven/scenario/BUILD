load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_binary", "mw_embed", "mw_library")

mw_embed(
    name = "lore_data",
    src = "lore.textproto",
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
    visibility = ["//stages/gloomhaven:__subpackages__"],
    deps = [
        ":lore_data",
        "//proto:gloomhaven_data",
        "//stages/core:evolve",
        "//stages/core:grid",
        "//stages/core:random",
        "//stages/core:search",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/gloomhaven/model",
    ],
)

mw_library(
    name = "scenario",
    srcs = ["evolve_scenario.cc"],
    hdrs = ["evolve_scenario.h"],
    copts = FOR_BUILD_TIME,
    visibility = ["//visibility:public"],
    deps = [
        ":search",
        "//proto:gloomhaven_options",
        "//stages/core:graph",
        "//stages/core:grid",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:status",
        "//stages/gloomhaven/model",
    ],
)

mw_binary(
    name = "mw-scenario",
    srcs = ["main.cc"],
    copts = FOR_BUILD_TIME,
    visibility = ["//visibility:public"],
    deps = [
        ":scenario",
        "//proto:gloomhaven_options",
        "//stages/core:stage",
    ],
)
