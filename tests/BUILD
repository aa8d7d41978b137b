# Tests of whole commands.

DATA = {
    "docs_test": [
        "//:manual",
        "//docs/examples:embed",
        "//docs/examples:files",
        "//proto:schema",
    ],
    "front_door_test": [],
    "manners_test": [],
    "stored_test": glob(["stored/**"]),
}

[py_test(
    name = name,
    size = "large",
    srcs = [
        name + ".py",
        "harness.py",
    ],
    data = ["//tools/bin"] + data,
    legacy_create_init = False,
) for name, data in DATA.items()]
