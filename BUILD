filegroup(
    name = "manual",
    srcs = glob([
        "*.md",
        "docs/*.md",
    ]),
    visibility = ["//tests:__pkg__"],
)

exports_files([
    "LICENSE",
    "NOTICE",
    "README.md",
])
