# The BUILD file of @system for WebAssembly. See libraries.bzl.

package(default_visibility = ["//visibility:public"])

cc_library(
    name = "headers",
    hdrs = glob(["include/**"]),
    includes = ["include"],
)

[cc_library(
    name = name,
    deps = [":headers"],
) for name in [
    "json",
    "pcg",
]]

cc_library(
    name = "absl",
    srcs = glob(
        [
            "abseil/absl/base/*.cc",
            "abseil/absl/base/internal/*.cc",
            "abseil/absl/debugging/s*.cc",
            "abseil/absl/numeric/*.cc",
            "abseil/absl/status/*.cc",
            "abseil/absl/strings/**/*.cc",
            "abseil/absl/synchronization/**/*.cc",
            "abseil/absl/time/*.cc",
            "abseil/absl/types/bad_optional_*.cc",
        ],
        exclude = [
            "**/*benchmark*",
            "**/*test*",
            "**/civil_time.cc",
            "**/format.cc",
        ],
    ),
    copts = [
        "-w",
    ],
    deps = [":headers"],
)

cc_library(
    name = "protobuf",
    srcs = glob(
        [
            "protobuf/src/google/protobuf/*.cc",
            "protobuf/src/google/protobuf/io/*.cc",
            "protobuf/src/google/protobuf/stubs/*.cc",
            "protobuf/src/google/protobuf/util/internal/*.cc",
            "protobuf/src/google/protobuf/util/json_*.cc",
            "protobuf/src/google/protobuf/util/type_resolver_*.cc",
        ],
        exclude = [
            "**/*_test*",
            "**/*test_*",
            "**/*unittest*",
            "**/*tester*",
            "**/api.pb.cc",
            "**/empty.pb.cc",
            "**/field_mask.pb.cc",
            "**/duration.pb.cc",
            "**/timestamp.pb.cc",
            "**/struct.pb.cc",
            "**/printer.cc",
            "**/service.cc",
        ],
    ),
    hdrs = glob([
        "protobuf/src/**/*.h",
        "protobuf/src/**/*.inc",
    ]),
    copts = [
        "-w",
    ],
    includes = ["protobuf/src"],
)

cc_library(
    name = "zlib",
    srcs = glob(
        ["zlib/*.c"],
        exclude = ["zlib/gz*"],
    ),
    hdrs = glob(["zlib/*.h"]),
    copts = ["-w"],
    includes = ["zlib"],
)

cc_library(
    name = "png",
    srcs = glob(
        ["libpng1.6/png*.c"],
        exclude = ["**/pngtest.c"],
    ),
    hdrs = glob(["libpng1.6/*.h"]),
    copts = ["-w"],
    includes = ["libpng1.6"],
    deps = [
        ":headers",
        ":zlib",
    ],
)

cc_library(
    name = "freetype",
    srcs = ["freetype/src/{}.c".format(name) for name in [
        "base/ftbase",
        "base/ftbbox",
        "base/ftbitmap",
        "base/ftdebug",
        "base/ftinit",
        "base/ftmm",
        "base/ftsynth",
        "base/ftsystem",
        "cff/cff",
        "gzip/ftgzip",
        "psaux/psaux",
        "psnames/psnames",
        "sfnt/sfnt",
        "smooth/smooth",
        "truetype/truetype",
    ]],
    copts = [
        "-w",
        "-DFT2_BUILD_LIBRARY",
        "-DFT_CONFIG_OPTION_SYSTEM_ZLIB",
        "'-DFT_CONFIG_MODULES_H=<modules.h>'",
    ],
    includes = ["freetype/include"],
    textual_hdrs = glob([
        "freetype/include/**",
        "freetype/src/**",
    ]),
    deps = [
        ":headers",
        ":zlib",
    ],
)

cc_library(
    name = "pixman",
    srcs = glob(
        ["pixman/pixman/*.c"],
        exclude = [
            "**/*-arm-*",
            "**/*-dspr2.c",
            "**/*-mmx.c",
            "**/*-region.c",
            "**/*-ss*",
            "**/*-vmx.c",
        ],
    ),
    copts = [
        "-w",
        "-DPACKAGE=pixman",
        "-DPIXMAN_NO_TLS",
    ],
    includes = ["pixman/pixman"],
    textual_hdrs = glob(["pixman/pixman/*"]),
    deps = [":headers"],
)

cc_library(
    name = "cairo",
    srcs = glob(
        ["cairo/src/cairo*.c"],
        exclude = ["cairo/src/cairo-{}*".format(backend) for backend in [
            "cogl-",
            "directfb-",
            "egl-",
            "gl-",
            "glx-",
            "os2-",
            "ps-",
            "quartz-",
            "script-",
            "tee-",
            "vg-",
            "wgl-",
            "xcb-",
            "xlib-",
            "xml-",
        ]],
    ),
    copts = [
        "-w",
        "-Wno-incompatible-function-pointer-types",
        "-DCAIRO_NO_MUTEX",
        "-DHAVE_STDINT_H",
        "-DHAVE_UINT64_T",
        "-DHAVE_UNISTD_H",
        "-DHAVE_CTIME_R",
        "-DHAVE_FT_LOAD_SFNT_TABLE",
        "-DHAVE_FT_GLYPHSLOT_EMBOLDEN",
        "-DHAVE_FT_GLYPHSLOT_OBLIQUE",
        "-DSIZEOF_VOID_P=4",
        "-DSIZEOF_INT=4",
    ],
    includes = ["cairo/src"],
    textual_hdrs = glob([
        "cairo/*.h",
        "cairo/src/*.h",
    ]),
    deps = [
        ":freetype",
        ":pixman",
        ":png",
    ],
)
