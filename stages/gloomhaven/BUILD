load("//tools/bazel:rules.bzl", "mw_test")

mw_test(
    name = "gloomhaven_test",
    srcs = [
        "check_test.cc",
        "scenario_test.cc",
    ],
    deps = [
        "//proto:gloomhaven_options",
        "//proto:map",
        "//stages/core:status",
        "//stages/geometry:hex",
        "//stages/gloomhaven/check",
        "//stages/gloomhaven/model",
        "//stages/gloomhaven/scenario",
        "//stages/gloomhaven/scenario:search",
        "//stages/gloomhaven/vgb",
        "//stages/gloomhaven/vgb:format",
    ],
)
