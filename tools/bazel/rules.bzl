"""The macros that every BUILD file uses."""

load(":arrows.bzl", "users_of_this_package")

_COPTS = ["-include", "$(GENDIR)/tools/bazel/precompiled/common_headers.h"]
_LIBRARIES = ["@system//:absl", "@system//:protobuf"]
_DEPS = ["//tools/bazel:common_headers"] + _LIBRARIES

# For code that runs once for a command or a map, and so compiles for longer than it ever runs.
FOR_BUILD_TIME = ["-O1"]

# Test code is not optimised, since it compiles for longer than it runs.
TEST_COPTS = ["-O0", "-U_FORTIFY_SOURCE"]

def mw_library(name, copts = [], deps = [], **attrs):
    """A cc_library with Abseil and Protocol Buffers at hand."""
    attrs.setdefault("visibility", users_of_this_package())
    native.cc_library(name = name, copts = _COPTS + copts, deps = _DEPS + deps, linkstatic = True, **attrs)

def mw_binary(name, copts = [], deps = [], linkopts = [], **attrs):
    """An executable. A stage's is named for its command, such as mw-fill."""
    attrs.setdefault("visibility", ["//visibility:public"])
    native.cc_binary(
        name = name,
        copts = _COPTS + copts,
        deps = _DEPS + deps,
        linkopts = ["-Wl,--gc-sections"] + linkopts,
        **attrs
    )

def mw_test(name, copts = [], deps = [], size = "medium", **attrs):
    """A GoogleTest binary."""
    native.cc_test(
        name = name,
        copts = TEST_COPTS + ["-include", "$(GENDIR)/tools/bazel/precompiled/test_headers.h"] + copts,
        deps = ["//tools/bazel:test_headers", "@system//:gtest"] + _LIBRARIES + deps,
        size = size,
        **attrs
    )

def mw_proto(name, imports = [], **attrs):
    """The C++ library of NAME.proto, included as "proto/NAME.pb.h".

    Args:
      name: the file's name without its ending.
      imports: the names of the files in this package that it imports.
      **attrs: passed to the cc_library.
    """
    native.filegroup(
        name = name + "_sources",
        srcs = [name + ".proto"] + [other + "_sources" for other in imports],
    )
    native.genrule(
        name = name + "_generate",
        srcs = [name + "_sources"],
        outs = [name + ".pb.cc", name + ".pb.h"],
        cmd = "protoc --cpp_out=$(GENDIR) {}/{}.proto".format(native.package_name(), name),
    )
    mw_library(
        name = name,
        srcs = [name + ".pb.cc"],
        hdrs = [name + ".pb.h"],
        # Hot loops run on flat arrays, so generated code is compiled for build time.
        copts = ["-O1"],
        deps = imports,
        # Options are found by name, so nothing refers to them that would keep them in a program.
        alwayslink = name.endswith("_options"),
        **attrs
    )

def mw_embed(name, src, function, namespace = "mapwright", message = None, proto = None, **attrs):
    """Embeds a file. "PACKAGE/NAME.h" declares `std::string_view NAMESPACE::FUNCTION()`.

    Args:
      name: the library's name.
      src: the file.
      function: the function that returns its bytes.
      namespace: the function's namespace.
      message: for a text proto, its type in mapwright.v1. The text is then checked at build time,
        and embedded in the binary encoding, which loads much faster.
      proto: with `message`, the mw_proto that defines it, such as "//proto:strategy".
      **attrs: passed to the cc_library.
    """
    if message:
        native.genrule(
            name = name + "_encode",
            srcs = [src, proto + "_sources"],
            outs = [name + ".binpb"],
            cmd = "protoc --encode=mapwright.v1.{} {}.proto <$(location {}) >$@".format(
                message,
                proto.lstrip("/").replace(":", "/"),
                src,
            ),
        )
        src = name + ".binpb"
    native.genrule(
        name = name + "_generate",
        srcs = [src, "//tools/bazel:embed.sh"],
        outs = [name + ".h", name + ".cc"],
        cmd = "$(location //tools/bazel:embed.sh) {} {} $(location {}) $(OUTS)".format(
            namespace,
            function,
            src,
        ),
    )
    attrs.setdefault("visibility", users_of_this_package())
    native.cc_library(name = name, srcs = [name + ".cc"], hdrs = [name + ".h"], linkstatic = True, **attrs)

def _write_source(ctx):
    ctx.actions.write(ctx.outputs.out, ctx.attr.text)

mw_source = rule(
    doc = "A source file whose text a macro gives.",
    implementation = _write_source,
    attrs = {"out": attr.output(), "text": attr.string()},
)
