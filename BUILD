exports_files([
    "LICENSE",
    "NOTICE",
    "README.md",
])
