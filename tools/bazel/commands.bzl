"""Gathers executables from many packages in one folder."""

def _link(ctx):
    link = ctx.actions.declare_file(ctx.label.name)
    ctx.actions.symlink(output = link, target_file = ctx.executable.command, is_executable = True)
    return [DefaultInfo(executable = link)]

link_command = rule(
    doc = "A link in this package's output folder to an executable that is built elsewhere.",
    implementation = _link,
    attrs = {"command": attr.label(executable = True, cfg = "target")},
    executable = True,
)
