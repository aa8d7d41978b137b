"""Which folder may use which. Bazel's visibility enforces it for every mw_library."""

_FAMILIES = ["stages/homm3", "stages/gloomhaven", "stages/dungeon"]

# A folder may use those on earlier lines, and none on its own line or a later one.
_LAYERS = [
    ["proto"],
    ["stages/core"],
    ["stages/geometry"],
    ["stages/strategy"],
    _FAMILIES,
    ["render"],
    ["stages/export"],
    ["stages/pipeline"],
]

# It makes a stage a process. It uses only the first two layers, and no layer uses it.
_CLI = "stages/cli"

_FOLDERS = [folder for layer in _LAYERS for folder in layer]

def _group(folder):
    return "users_of_" + folder.split("/")[-1]

def _all_but(name, folders):
    native.package_group(name = name, packages = ["//..."] + ["-//{}/...".format(f) for f in folders])

# buildifier: disable=unnamed-macro
def arrow_groups():
    """Declares, for each folder, the packages that may use it."""
    barred = []
    for depth, layer in enumerate(_LAYERS):
        barred += layer + ([_CLI] if depth == 2 else [])
        for folder in layer:
            _all_but(_group(folder), [other for other in barred if other != folder])
    _all_but(_group(_CLI), _FOLDERS)

def users_of_this_package():
    """The visibility of a library in the package that is being read.

    Returns:
      A list of labels.
    """
    for folder in _FOLDERS + [_CLI]:
        if (native.package_name() + "/").startswith(folder + "/"):
            return ["//tools/bazel:" + _group(folder)]
    return ["//visibility:public"]
