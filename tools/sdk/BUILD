# The public API, which tools/install puts in PREFIX/include and PREFIX/lib. All else is private.

load("//stages/pipeline:rows.bzl", "entry_headers")
load("//tools/bazel:sdk.bzl", "sdk")

sdk(
    name = "sdk",
    headers = entry_headers() + [
        "render/render.h",
        "stages/core/command.h",
        "stages/core/layers.h",
        "stages/core/random.h",
        "stages/core/scores.h",
        "stages/core/stage.h",
        "stages/core/status.h",
        "stages/core/stream.h",
        "stages/pipeline/pipeline.h",
    ],
    deps = [
        "//render",
        "//stages/core:stage",
        "//stages/pipeline:all_families",
        "//stages/pipeline:mw-train",
    ],
)
