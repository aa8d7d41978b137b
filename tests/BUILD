# Tests of whole commands.

DATA = {
    "api_test": [
        "//tests/api:embed_1_0_0",
        "//tests/api:forecast_1_0_0",
        "//tests/api:make",
    ],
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

[sh_test(
    name = name,
    size = "large",
    srcs = ["python.sh"],
    args = ["tests/{}.py".format(name)],
    data = [
        name + ".py",
        "harness.py",
        "//tools/bin",
    ] + data,
) for name, data in DATA.items()]
