"""External repositories. Everything comes from the system, so a build needs no network."""

load("//tools/bazel/wasm:libraries.bzl", "write_wasm_libraries")

_STUBS = {
    "remote_coverage_tools": {
        "BUILD": "\n".join([
            'package(default_visibility = ["//visibility:public"])',
            'filegroup(name = "coverage_report_generator")',
            'sh_binary(name = "lcov_merger", srcs = ["nothing.sh"])',
        ]),
        "nothing.sh": "#!/bin/sh",
    },
    "rules_cc": {
        "BUILD": "",
        "cc/BUILD": "",
        "cc/defs.bzl": "\n".join([
            "def {0}(**attrs):\n    native.{0}(**attrs)".format(rule)
            for rule in ["cc_binary", "cc_library", "cc_test", "cc_toolchain", "cc_toolchain_suite"]
        ]),
    },
    "rules_java": {
        "BUILD": "",
        "java/BUILD": "",
        "java/defs.bzl": "\n".join([
            "def {0}(**attrs):\n    native.{0}(**attrs)".format(rule)
            for rule in ["java_binary", "java_import", "java_library", "java_runtime", "java_toolchain"]
        ]),
    },
}

def _stub(ctx):
    for path, text in ctx.attr.files.items():
        ctx.file(path, text + "\n")

_stub_repository = repository_rule(implementation = _stub, attrs = {"files": attr.string_dict()})

# buildifier: disable=unnamed-macro
def offline_stubs():
    """Stands in for the rule sets that Bazel 4 would download. A newer Bazel is left alone."""
    if native.bazel_version and not native.bazel_version.startswith("4."):
        return
    for name, files in _STUBS.items():
        _stub_repository(name = name, files = files)

# Target name: pkg-config modules. A static library saves milliseconds at each start of a stage.
_STATIC = {
    "absl": [
        "absl_flat_hash_map",
        "absl_flat_hash_set",
        "absl_statusor",
        "absl_str_format",
        "absl_strings",
    ],
    "gtest": ["gmock_main"],
    "protobuf": ["protobuf"],
}
_SHARED = {
    "cairo": ["cairo", "cairo-pdf", "cairo-svg"],
    "pango": ["pangocairo"],
    "png": ["libpng"],
    "tbb": ["tbb"],
    # It reads strangers' files, so it should get the system's security updates.
    "zlib": ["zlib"],
}
_SYSTEM_ONLY = ["-lpthread", "-lrt", "-lm", "-ldl", "-latomic"]

def _pkg_config(ctx, flag, modules):
    result = ctx.execute(["pkg-config", flag] + modules)
    if result.return_code:
        fail("a system library is missing; tools/run installs it: " + result.stderr)
    return [word for word in result.stdout.strip().split(" ") if word]

def _static(ctx, flag):
    if not flag.startswith("-l") or flag in _SYSTEM_ONLY:
        return flag
    archive = "lib{}.a".format(flag[2:])
    found = ctx.execute(["cc", "-print-file-name=" + archive]).stdout.startswith("/")
    return "-l:" + archive if found else flag

def _system_libraries(ctx):
    if "MW_WASM_SOURCES" in ctx.os.environ:
        write_wasm_libraries(ctx, ctx.os.environ["MW_WASM_SOURCES"])
        return
    rules = ['package(default_visibility = ["//visibility:public"])']
    for name, modules in _STATIC.items() + _SHARED.items():
        includes = []
        for flag in _pkg_config(ctx, "--cflags-only-I", modules):
            link = "{}/{}".format(name, len(includes))
            ctx.symlink(flag[2:], link)
            includes.append(link)
        linkopts = _pkg_config(ctx, "--libs", modules)
        if name in _STATIC:
            linkopts = [_static(ctx, flag) for flag in linkopts]
        rules.append("cc_library(name = {}, hdrs = glob({}), includes = {}, linkopts = {})".format(
            repr(name),
            repr([link + "/**" for link in includes]),
            repr(includes),
            repr(linkopts),
        ))
    for name in ["cli11", "json", "pcg"]:
        rules.append("cc_library(name = {})".format(repr(name)))
    ctx.file("BUILD", "\n".join(rules) + "\n")

system_libraries = repository_rule(implementation = _system_libraries, environ = ["MW_WASM_SOURCES"], local = True)
