load("//tools/bazel:rules.bzl", "mw_embed", "mw_proto")

package(default_visibility = ["//visibility:public"])

mw_proto(name = "flags")

mw_proto(name = "common")

mw_proto(
    name = "shared_options",
    imports = ["flags"],
)

mw_proto(
    name = "stream_options",
    imports = ["flags"],
)

OPTIONS = glob(["*_options.proto"])

genrule(
    name = "list_options",
    outs = ["options_files.txt"],
    cmd = "printf 'proto/%s\\n' {} >$@".format(" ".join(OPTIONS)),
)

# Every command's options, for code that finds them by the command's name.
mw_embed(
    name = "options_files",
    src = "options_files.txt",
    function = "OptionsFiles",
    deps = [file[:-len(".proto")] for file in OPTIONS],
)

filegroup(
    name = "schema",
    srcs = glob(["*.proto"]),
)

mw_proto(
    name = "map",
    imports = [
        "combat",
        "common",
        "dungeon",
        "dungeon_story",
        "flags",
        "gloomhaven",
        "homm3",
        "persona",
        "strategy",
        "template",
    ],
)

mw_proto(
    name = "template",
    imports = ["strategy"],
)

mw_proto(name = "strategy_profile")

mw_proto(
    name = "strategy",
    imports = [
        "common",
        "strategy_profile",
    ],
)

mw_proto(
    name = "strategy_options",
    imports = ["flags"],
)

mw_proto(
    name = "homm3",
    imports = ["common"],
)

mw_proto(
    name = "gloomhaven",
    imports = ["common"],
)

mw_proto(
    name = "gloomhaven_data",
    imports = ["gloomhaven"],
)

mw_proto(
    name = "combat",
    imports = ["gloomhaven"],
)

mw_proto(name = "combat_data")

mw_proto(
    name = "combat_options",
    imports = ["flags"],
)

mw_proto(
    name = "gloomhaven_options",
    imports = [
        "flags",
        "map",
    ],
)

mw_proto(
    name = "dungeon",
    imports = [
        "common",
        "dungeon_story",
    ],
)

mw_proto(
    name = "dungeon_story",
    imports = ["common"],
)

mw_proto(name = "dungeon_data")

mw_proto(
    name = "dungeon_story_data",
    imports = [
        "dungeon_data",
        "dungeon_story",
    ],
)

mw_proto(
    name = "encounters_options",
    imports = ["flags"],
)

mw_proto(
    name = "dungeon_options",
    imports = [
        "flags",
        "map",
    ],
)

mw_proto(
    name = "persona",
    imports = ["common"],
)

mw_proto(
    name = "persona_options",
    imports = [
        "flags",
        "map",
    ],
)

mw_proto(name = "homm3_tables")

mw_proto(
    name = "render_options",
    imports = ["flags"],
)

mw_proto(
    name = "homm3_options",
    imports = ["flags"],
)

mw_proto(
    name = "stock_options",
    imports = ["flags"],
)

mw_proto(
    name = "template_options",
    imports = ["flags"],
)

mw_proto(name = "stock_table")

mw_proto(name = "treasure_table")
