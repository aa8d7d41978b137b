load("//tools/bazel:rules.bzl", "mw_embed", "mw_library", "mw_test")

mw_embed(
    name = "box_data",
    src = "box.txtpb",
    function = "BoxData",
    message = "GloomhavenBox",
    namespace = "mapwright::gloomhaven",
    proto = "//proto:gloomhaven_data",
)

mw_library(
    name = "model",
    srcs = [
        "board.cc",
        "box.cc",
        "figures.cc",
        "goal_faults.cc",
        "layer.cc",
        "layout_faults.cc",
        "phrases.cc",
        "piece_faults.cc",
        "route.cc",
        "route.h",
        "rule_faults.cc",
        "rule_words.cc",
    ],
    hdrs = [
        "board.h",
        "box.h",
        "faults.h",
        "figures.h",
        "layer.h",
        "phrases.h",
        "rule_words.h",
        "rules.h",
        "scenario.h",
    ],
    deps = [
        ":box_data",
        "//proto:gloomhaven",
        "//proto:gloomhaven_data",
        "//stages/core:status",
        "//stages/core:text",
        "//stages/geometry:grid",
        "//stages/geometry:hex",
        "//stages/geometry:search",
        "//stages/geometry:vec",
    ],
)

mw_test(
    name = "model_test",
    srcs = ["model_test.cc"],
    deps = [":model"],
)
