# The web page. Only tools/web builds the targets that are tagged manual.

load("//tools/bazel:rules.bzl", "FOR_BUILD_TIME", "mw_binary", "mw_library")

FONTS = ["/usr/share/fonts/truetype/dejavu/DejaVu{}.ttf".format(name) for name in [
    "SansCondensed",
    "SansCondensed-Bold",
    "SansCondensed-Oblique",
    "SansMono",
    "SerifCondensed-Bold",
]] + ["/usr/share/fonts/opentype/ebgaramond/EBGaramond{}.otf".format(name) for name in [
    "08-Italic",
    "08-Regular",
    "12-Regular",
]]

mw_library(
    name = "calls",
    srcs = glob(["engine/*"]),
    copts = FOR_BUILD_TIME,
    tags = ["manual"],
    deps = [
        "//render:album",
        "//render:painters",
        "//render/draw",
        "//stages/core:flags",
        "//stages/core:loading",
        "//stages/core:routing",
        "//stages/core:text",
        "//stages/core:toolbox",
        "//stages/pipeline",
        "@system//:json",
    ],
    alwayslink = True,
)

# Emscripten writes the module beside its loader, where Bazel would not keep it, so the two are one
# file here. assemble.sh takes them apart again, to compress the module.
mw_binary(
    name = "engine.js",
    linkopts = [
        "--no-entry",
        "-O1",
        "-fwasm-exceptions",
        "-sALLOW_MEMORY_GROWTH",
        "-sALLOW_TABLE_GROWTH",
        "-sASSERTIONS=0",
        "-sDYNAMIC_EXECUTION=0",
        "-sENVIRONMENT=worker",
        "-sEXPORTED_FUNCTIONS=_mw_put,_mw_call,_malloc,_free",
        "-sEXPORTED_RUNTIME_METHODS=addFunction,stringToNewUTF8,UTF8ToString,HEAPU8",
        "-sEXPORT_NAME=createEngine",
        "-sINITIAL_MEMORY=64MB",
        "-sMODULARIZE",
        "-sSINGLE_FILE",
        "-sSTACK_SIZE=8MB",
        "-sSUPPORT_LONGJMP=wasm",
        "-sWASM_BIGINT",
    ] + ["--embed-file={}@/fonts/{}".format(
        path,
        path.split("/")[-1],
    ) for path in FONTS],
    tags = ["manual"],
    deps = [
        ":calls",
        "//stages/pipeline:all_families",
    ],
)

genrule(
    name = "page",
    srcs = glob(["src/*"]) + [
        "assemble.sh",
        ":engine.js",
        "//:LICENSE",
        "//:NOTICE",
    ],
    outs = ["mapwright.html"],
    cmd = "bash $(location assemble.sh) $(location :engine.js) >$@",
    tags = ["manual"],
)
