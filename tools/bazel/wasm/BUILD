# Builds C++ as WebAssembly with Emscripten. tools/web sets it up, and .bazelrc selects it.

load(":toolchain.bzl", "emscripten_config")

package(default_visibility = ["//visibility:public"])

config_setting(
    name = "wasm",
    values = {"cpu": "wasm"},
)

emscripten_config(
    name = "config",
    tags = ["manual"],
)

filegroup(
    name = "wrappers",
    srcs = [
        "ar.sh",
        "cc.sh",
    ],
)

cc_toolchain(
    name = "emscripten",
    all_files = ":wrappers",
    ar_files = ":wrappers",
    compiler_files = ":wrappers",
    dwp_files = ":wrappers",
    linker_files = ":wrappers",
    objcopy_files = ":wrappers",
    strip_files = ":wrappers",
    supports_param_files = 0,
    tags = ["manual"],
    toolchain_config = ":config",
)

cc_toolchain_suite(
    name = "suite",
    tags = ["manual"],
    toolchains = {"wasm": ":emscripten"},
)
