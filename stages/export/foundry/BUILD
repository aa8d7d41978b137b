load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_library", "mw_test")

mw_library(
    name = "containers",
    srcs = ["containers.cc"],
    hdrs = ["containers.h"],
    deps = ["@system//:zlib"],
)

mw_library(
    name = "foundry",
    srcs = [
        "documents.h",
        "foundry.cc",
        "journal.cc",
        "scene.cc",
    ],
    hdrs = ["foundry.h"],
    copts = FOR_BUILD_TIME,
    deps = [
        ":containers",
        "//proto:dungeon_options",
        "//render/draw",
        "//render/dungeon",
        "//stages/core:export",
        "//stages/core:random",
        "//stages/core:text",
        "//stages/dungeon/floor",
        "//stages/dungeon/key",
        "//stages/export/tabletop",
        "@system//:json",
    ],
)

mw_test(
    name = "foundry_test",
    srcs = ["foundry_test.cc"],
    deps = [
        ":foundry",
        "//stages/dungeon/furnish:testing",
        "@system//:json",
    ],
)
