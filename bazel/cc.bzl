"""C++ rules with the project's language level and warnings."""

load("@boxcover_system//:rules.bzl", "cc_binary", "cc_library", "cc_test")
load(":join.bzl", "joined_sources")
load(":layers.bzl", "check_layers")

# Without contraction, floating-point results are the same on every processor.
COPTS = ["-std=c++20", "-Wall", "-Wextra", "-ffp-contract=off"]

# GCC limits how much a large translation unit may grow by inlining. In a joined
# folder it would leave even push_back out of line.
HOT_PATH_COPTS = COPTS + select({
    "//bazel:clang": [],
    "//conditions:default": ["--param=large-unit-insns=100000"],
})

# These layers have no inner loops, and compile faster with less optimization.
_LAYERS_OFF_THE_HOT_PATH = ["api", "cli", "experiments", "python", "report"]

OFF_THE_HOT_PATH_COPTS = COPTS + select({
    "//bazel:optimized": ["-O1"],
    # That build spends longer compiling them than running them.
    "//bazel:sanitized": ["-O0", "-U_FORTIFY_SOURCE"],
    "//conditions:default": [],
})

# A test's own code is not optimized, which halves the time to compile it.
TEST_COPTS = COPTS + ["-O0", "-U_FORTIFY_SOURCE"]

# The project's programs link Abseil, protobuf and libarchive statically, since
# loading them would take longer than covering a small network does.
_STATIC_ARCHIVES = "@boxcover_system//:static_archives"
_STATIC_LINKOPTS = ["-L{}/static".format(Label(_STATIC_ARCHIVES).workspace_root)]

def _compiled_with(base_copts, precompiled, deps, copts):
    """The `copts` and `deps` of a target. A precompiled header fits only the flags that it was made with."""
    if copts:
        return {"copts": base_copts + copts, "deps": deps}
    header = "bazel/{}.h".format(precompiled)
    return {
        "copts": base_copts + select({
            # Unlike GCC, Clang does not search for the file.
            "//bazel:precompiled_by_clang": ["-include-pch", "$(BINDIR)/{}.gch".format(header)],
            "//bazel:precompiled": ["-Winvalid-pch", "-include", header],
            "//conditions:default": [],
        }),
        "deps": deps + select({
            "//bazel:precompiled": ["//bazel:" + precompiled],
            "//conditions:default": [],
        }),
    }

def _sources(name, srcs, apart, kwargs):
    common = {key: kwargs[key] for key in ["tags", "testonly"] if key in kwargs}
    return joined_sources(name, [src for src in srcs if src not in apart], **common) + apart

def _declare(rule, name, srcs, deps, copts, apart, **kwargs):
    check_layers(name, srcs + deps + kwargs.get("data", []) + kwargs.get("hdrs", []))
    if native.package_name().split("/")[0] in _LAYERS_OFF_THE_HOT_PATH:
        kwargs.update(_compiled_with(OFF_THE_HOT_PATH_COPTS, "common_headers", deps, copts))
    else:
        kwargs.update(_compiled_with(HOT_PATH_COPTS, "hot_path_headers", deps, copts))
    rule(name = name, srcs = _sources(name, srcs, apart, kwargs), **kwargs)

def boxcover_library(name, srcs = [], deps = [], copts = [], apart = [], **kwargs):
    """A library. The files of `apart` are not joined to the other `srcs` of their folder."""
    _declare(cc_library, name, srcs, deps, copts, apart, linkstatic = True, **kwargs)

def boxcover_binary(name, srcs = [], deps = [], copts = [], apart = [], linkopts = [], **kwargs):
    # The archives cannot go into a shared object.
    if not kwargs.get("linkshared"):
        kwargs["additional_linker_inputs"] = [_STATIC_ARCHIVES]
        linkopts = _STATIC_LINKOPTS + linkopts
    _declare(cc_binary, name, srcs, deps, copts, apart, linkopts = linkopts, **kwargs)

def boxcover_test(name, srcs = [], deps = [], copts = [], apart = [], linkopts = [], size = "medium", **kwargs):
    """A GoogleTest binary."""
    kwargs.update(_compiled_with(TEST_COPTS, "test_headers", deps + ["@boxcover_system//:gtest_main"], copts))
    cc_test(
        name = name,
        size = size,
        srcs = _sources(name, srcs, apart, kwargs),
        additional_linker_inputs = [_STATIC_ARCHIVES],
        linkopts = _STATIC_LINKOPTS + linkopts,
        **kwargs
    )
