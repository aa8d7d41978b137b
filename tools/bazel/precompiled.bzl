"""A precompiled header, built with the same flags as the sources that use it."""

def _precompiled_header(ctx):
    toolchain = ctx.attr._cc_toolchain[cc_common.CcToolchainInfo]
    features = cc_common.configure_features(ctx = ctx, cc_toolchain = toolchain)
    header = ctx.actions.declare_file("precompiled/" + ctx.file.src.basename)
    compiled = ctx.actions.declare_file("precompiled/" + ctx.file.src.basename + ".gch")
    ctx.actions.symlink(output = header, target_file = ctx.file.src)
    includes = cc_common.merge_cc_infos(cc_infos = [dep[CcInfo] for dep in ctx.attr.deps]).compilation_context
    flags = cc_common.get_memory_inefficient_command_line(
        feature_configuration = features,
        action_name = "c++-compile",
        variables = cc_common.create_compile_variables(
            feature_configuration = features,
            cc_toolchain = toolchain,
            user_compile_flags = ctx.fragments.cpp.copts + ctx.fragments.cpp.cxxopts + ctx.attr.copts,
            system_include_directories = includes.system_includes,
            use_pic = toolchain.cpu != "wasm",
        ),
    )
    ctx.actions.run(
        executable = cc_common.get_tool_for_action(
            feature_configuration = features,
            action_name = "c++-compile",
        ),
        arguments = flags + ["-x", "c++-header", ctx.file.src.path, "-o", compiled.path],
        inputs = depset([ctx.file.src], transitive = [includes.headers, toolchain.all_files]),
        outputs = [compiled],
        mnemonic = "PrecompileHeader",
        use_default_shell_env = True,
    )

    # Clang, which tools/fuzz and tools/web build with, counts the header's source among what a file includes.
    source = [ctx.file.src] if "clang" in toolchain.compiler_executable or toolchain.cpu == "wasm" else []
    context = cc_common.create_compilation_context(headers = depset([header, compiled] + source))
    return [DefaultInfo(files = depset([compiled])), CcInfo(compilation_context = context)]

precompiled_header = rule(
    implementation = _precompiled_header,
    attrs = {
        "copts": attr.string_list(),
        "deps": attr.label_list(default = ["@system//:absl", "@system//:protobuf"]),
        "src": attr.label(allow_single_file = [".h"]),
        "_cc_toolchain": attr.label(default = "@bazel_tools//tools/cpp:current_cc_toolchain"),
    },
    fragments = ["cpp"],
)
