filegroup(
    name = "manual",
    srcs = glob([
        "README.md",
        "docs/*.md",
    ]),
    visibility = ["//tests:__pkg__"],
)

exports_files([
    "LICENSE",
    "NOTICE",
    "README.md",
])
