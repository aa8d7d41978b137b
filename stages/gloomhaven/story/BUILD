load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_embed", "mw_library", "mw_test")

[
    mw_embed(
        name = name + "_data",
        src = name + ".txtpb",
        function = name.capitalize() + "Data",
        message = "GloomhavenTales",
        namespace = "mapwright::gloomhaven",
        proto = "//proto:gloomhaven_data",
    )
    for name in [
        "campaigns",
        "sights",
        "troubles",
    ]
]

mw_library(
    name = "story",
    srcs = [
        "plot.cc",
        "story.cc",
        "teller.cc",
    ],
    hdrs = [
        "plot.h",
        "story.h",
        "teller.h",
    ],
    copts = FOR_BUILD_TIME,
    deps = [
        ":campaigns_data",
        ":sights_data",
        ":troubles_data",
        "//proto:gloomhaven_data",
        "//stages/core:random",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/gloomhaven/model",
    ],
)

mw_test(
    name = "story_test",
    srcs = ["story_test.cc"],
    deps = [
        ":story",
        "//stages/core:status",
    ],
)
