load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_embed", "mw_library", "mw_test")

genrule(
    name = "join_tables",
    srcs = [
        "common.txtpb",
        "rooms.txtpb",
    ] + glob([
        "kins/*.txtpb",
        "themes/*.txtpb",
    ]),
    outs = ["all_tables.txtpb"],
    cmd = "cat $(SRCS) >$@",
)

mw_embed(
    name = "tables",
    src = "all_tables.txtpb",
    function = "DungeonTableBytes",
    message = "DungeonTables",
    namespace = "mapwright::dungeon",
    proto = "//proto:dungeon_data",
)

mw_library(
    name = "places",
    srcs = ["places.cc"],
    hdrs = ["places.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        "//stages/core:status",
        "//stages/dungeon/floor",
    ],
)

mw_library(
    name = "prose",
    srcs = [
        "setting.cc",
        "teller.cc",
    ],
    hdrs = [
        "setting.h",
        "teller.h",
    ],
    deps = [
        ":tables",
        "//proto:dungeon",
        "//proto:dungeon_data",
        "//stages/core:random",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/dungeon/floor",
    ],
)

mw_test(
    name = "prose_test",
    srcs = ["prose_test.cc"],
    deps = [
        ":places",
        ":prose",
    ],
)
