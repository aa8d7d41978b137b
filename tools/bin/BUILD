# bazel-bin/tools/bin holds every command side by side, as an installation does.

load("//stages/pipeline:rows.bzl", "executables")
load("//stages/pipeline:tables.bzl", "FAMILIES")
load("//tools/bazel:rules.bzl", "mw_binary")

COMMANDS = {name: ["//stages/cli:main"] + rows for name, rows in executables().items()}

COMMANDS.update({"mw-" + name: ["//stages/stream/" + name] for name in [
    "best",
    "cat",
    "check",
    "import",
]})

[mw_binary(
    name = name,
    deps = deps,
) for name, deps in COMMANDS.items()]

mw_binary(
    name = "mapwright",
    deps = [
        "//stages/pipeline:all_families",
        "//tools/mapwright:main",
    ],
)

# For tools/run, which builds no more than it needs: front doors with one family, and with none.
[mw_binary(
    name = "mapwright-" + family,
    deps = [
        "//stages/pipeline:" + family,
        "//tools/mapwright:main",
    ],
) for family in FAMILIES]

mw_binary(
    name = "mapwright-help",
    deps = ["//tools/mapwright:main"],
)

filegroup(
    name = "bin",
    srcs = [":mapwright"] + COMMANDS.keys(),
    visibility = ["//visibility:public"],
)
