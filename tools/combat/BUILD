load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_binary")

mw_binary(
    name = "monster-moves",
    srcs = ["monster_moves.cc"],
    copts = FOR_BUILD_TIME,
    deps = ["//stages/gloomhaven/combat:move_cases"],
)
