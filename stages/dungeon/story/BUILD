load("//tools/bazel:rules.bzl", "mw_embed", "mw_library", "mw_test")

genrule(
    name = "join_tables",
    srcs = [
        "errands.txtpb",
        "phrases.txtpb",
    ] + glob(["plots/*.txtpb"]),
    outs = ["all_tables.txtpb"],
    cmd = "cat $(SRCS) >$@",
)

mw_embed(
    name = "tables",
    src = "all_tables.txtpb",
    function = "StoryTableBytes",
    message = "StoryTables",
    namespace = "mapwright::dungeon",
    proto = "//proto:dungeon_story_data",
)

mw_library(
    name = "story",
    srcs = [
        "draft.cc",
        "draft.h",
        "quests.cc",
        "quests.h",
        "site.cc",
        "site.h",
        "story.cc",
    ],
    hdrs = ["story.h"],
    deps = [
        ":tables",
        "//proto:dungeon",
        "//proto:dungeon_story_data",
        "//stages/core:random",
        "//stages/core:scores",
        "//stages/core:text",
        "//stages/dungeon/floor",
        "//stages/dungeon/prose",
        "//stages/dungeon/prose:places",
        "//stages/geometry:raster",
    ],
)

mw_test(
    name = "story_test",
    srcs = ["story_test.cc"],
    deps = [
        ":story",
        "//stages/dungeon/check",
        "//stages/dungeon/furnish:testing",
    ],
)
