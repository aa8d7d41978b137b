"""The twin of @system for WebAssembly: the same targets, built from Debian's source packages."""

_HEADERS = {
    "absl": "/usr/include/absl",
    "nlohmann": "/usr/include/nlohmann",
    "pcg_extras.hpp": "/usr/include/pcg_extras.hpp",
    "pcg_random.hpp": "/usr/include/pcg_random.hpp",
    "pcg_uint128.hpp": "/usr/include/pcg_uint128.hpp",
    "pixman-version.h": "/usr/include/pixman-1/pixman-version.h",
}

_CAIRO_FEATURES = [
    "IMAGE_SURFACE",
    "RECORDING_SURFACE",
    "PDF_SURFACE",
    "SVG_SURFACE",
    "PNG_FUNCTIONS",
    "FT_FONT",
    "USER_FONT",
    "MIME_SURFACE",
    "OBSERVER_SURFACE",
]

_FREETYPE_MODULES = """
FT_USE_MODULE(FT_Driver_ClassRec, tt_driver_class)
FT_USE_MODULE(FT_Driver_ClassRec, cff_driver_class)
FT_USE_MODULE(FT_Module_Class, psaux_module_class)
FT_USE_MODULE(FT_Module_Class, psnames_module_class)
FT_USE_MODULE(FT_Module_Class, sfnt_module_class)
FT_USE_MODULE(FT_Renderer_Class, ft_smooth_renderer_class)
"""

# Cairo 1.16 casts functions of two arguments to a type of three. WebAssembly checks the signature of
# each indirect call, so these casts become an adapter.
_MISCAST = {
    "cairo-path-fill.c": ["_cairo_filler_line_to"],
    "cairo-path-fixed.c": ["cpf->line_to"],
    "cairo-path-in-fill.c": ["_cairo_in_fill_line_to"],
    "cairo-path-stroke-traps.c": ["line_to_dashed"],
    "cairo-path-stroke.c": [" _cairo_stroker_line_to_dashed", " _cairo_stroker_line_to"],
}

_ADAPTER = """#include "cairoint.h"
static cairo_status_t (*adapted)(void*, const cairo_point_t*);
static cairo_status_t adapter(void* closure, const cairo_point_t* point, const cairo_slope_t* slope) {
  return adapted(closure, point);
}
"""

def write_wasm_libraries(ctx, sources):
    """Fills a repository.

    Args:
      ctx: its repository_ctx.
      sources: the folder in which each source package lies unpacked.
    """
    for package in ["abseil", "cairo", "freetype", "libpng1.6", "pixman", "protobuf", "zlib"]:
        # A package's own BUILD files would cut its folders off from ours.
        ctx.execute(["cp", "-rs", "{}/{}".format(sources, package), package])
        ctx.execute(["find", package, "(", "-name", "BUILD", "-o", "-name", "BUILD.bazel", ")", "-delete"])
    for name, path in _HEADERS.items():
        ctx.symlink(path, "include/" + name)
    ctx.symlink(sources + "/libpng1.6/scripts/pnglibconf.h.prebuilt", "include/pnglibconf.h")
    ctx.file("include/modules.h", _FREETYPE_MODULES)
    features = ["CAIRO_FEATURES_H"] + ["CAIRO_HAS_" + feature for feature in _CAIRO_FEATURES]
    ctx.file("include/cairo-features.h", "".join(["#define {} 1\n".format(name) for name in features]))
    for name, functions in _MISCAST.items():
        path = "cairo/src/" + name
        text = ctx.read(path)
        for function in functions:
            text = text.replace("(cairo_spline_add_point_func_t)" + function, "(adapted = {}, adapter)".format(function))
        ctx.delete(path)
        ctx.file(path, _ADAPTER + text, legacy_utf8 = False)
    ctx.symlink(Label("//tools/bazel/wasm:libraries.BUILD"), "BUILD")
