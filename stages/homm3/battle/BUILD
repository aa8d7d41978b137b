load("//tools/bazel:rules.bzl", "mw_embed", "mw_library", "mw_test")

mw_library(
    name = "battle",
    srcs = [
        "battle.cc",
        "losses.cc",
    ],
    hdrs = [
        "battle.h",
        "losses.h",
    ],
    deps = ["//stages/homm3/world"],
)

mw_embed(
    name = "duels_data",
    testonly = True,
    src = "//tests/judges/referees/homm3:duels.tsv",
    function = "DuelsData",
    namespace = "mapwright::homm3",
)

mw_test(
    name = "battle_test",
    srcs = ["battle_test.cc"],
    deps = [
        ":battle",
        ":duels_data",
    ],
)
