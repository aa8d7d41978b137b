"""Tells Bazel about Emscripten."""

load("@bazel_tools//tools/cpp:cc_toolchain_config_lib.bzl", "tool_path")

def _config(ctx):
    unused = ["cpp", "gcov", "ld", "nm", "objdump", "strip"]
    return cc_common.create_cc_toolchain_config_info(
        ctx = ctx,
        toolchain_identifier = "emscripten",
        host_system_name = "local",
        target_system_name = "wasm32-unknown-emscripten",
        target_cpu = "wasm",
        target_libc = "musl",
        compiler = "emscripten",
        abi_version = "wasm32",
        abi_libc_version = "wasm32",
        tool_paths = [tool_path(name = "gcc", path = "cc.sh"), tool_path(name = "ar", path = "ar.sh")] +
                     [tool_path(name = name, path = "/bin/false") for name in unused],
        # Its own headers lie wherever tools/web put it.
        cxx_builtin_include_directories = ["/"],
    )

emscripten_config = rule(implementation = _config, provides = [CcToolchainConfigInfo])
