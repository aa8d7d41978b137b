load("//tools/bazel:rules.bzl", "mw_embed")

exports_files(["rts.txtpb"])

mw_embed(
    name = "homm3",
    src = "homm3.txtpb",
    function = "Homm3Profile",
    message = "Profile",
    namespace = "mapwright::strategy",
    proto = "//proto:strategy_profile",
)

mw_embed(
    name = "gloomhaven",
    src = "gloomhaven.txtpb",
    function = "GloomhavenProfile",
    message = "Profile",
    namespace = "mapwright::strategy",
    proto = "//proto:strategy_profile",
)

mw_embed(
    name = "rts",
    src = "rts.txtpb",
    function = "RtsProfile",
    message = "Profile",
    namespace = "mapwright::strategy",
    proto = "//proto:strategy_profile",
)
