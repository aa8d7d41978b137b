workspace(name = "mapwright")

load("//tools/bazel:repositories.bzl", "offline_stubs", "system_libraries")

offline_stubs()

system_libraries(name = "system")
