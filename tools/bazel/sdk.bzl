"""Gathers what a program outside the checkout needs: one archive, and the public headers."""

_SCRIPT = """
set -eu
out=$1 headers=$2 generated=$3
shift 3
mkdir -p "$out/lib" "$out/include/mapwright"
ar qcsD "$out/lib/libmapwright.a" "$@"
# The public headers, and all that they include.
for header in $(g++ -std=c++20 -MM -iquote . -iquote "$generated" -x c++ $headers | tr ' ' '\\n' | grep '\\.h$' | sort -u); do
  install -D -m 644 "$header" "$out/include/mapwright/${header#"$generated"/}"
done
"""

def _sdk(ctx):
    info = cc_common.merge_cc_infos(cc_infos = [dep[CcInfo] for dep in ctx.attr.deps])
    objects = [
        file
        for link in info.linking_context.linker_inputs.to_list()
        for library in link.libraries
        for file in library.pic_objects
    ]
    headers = info.compilation_context.headers
    public = [
        file.path
        for file in headers.to_list()
        if file.short_path in ctx.attr.headers or file.short_path.endswith(".pb.h")
    ]
    out = ctx.actions.declare_directory(ctx.label.name)
    ctx.actions.run_shell(
        command = _SCRIPT,
        arguments = [out.path, " ".join(public), ctx.bin_dir.path] + [file.path for file in objects],
        inputs = depset(objects, transitive = [headers]),
        outputs = [out],
        use_default_shell_env = True,
    )
    return [DefaultInfo(files = depset([out]))]

sdk = rule(
    doc = "A folder with lib/libmapwright.a, and include/mapwright with `headers` and the schema's.",
    implementation = _sdk,
    attrs = {"deps": attr.label_list(), "headers": attr.string_list()},
)
