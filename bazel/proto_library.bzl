"""C++ classes for .proto files, from the system's protoc."""

load("@boxcover_system//:rules.bzl", "cc_library")
load("//bazel:layers.bzl", "check_layers")

def boxcover_proto_library(name, srcs, deps = []):
    """The files of `srcs` may import each other.

    Args:
      name: of the C++ library.
      srcs: .proto files of this package.
      deps: the libraries of other .proto files that they import.
    """
    check_layers(name, srcs + deps)
    native.filegroup(name = name + "_sources", srcs = srcs)
    sources = [src.replace(".proto", ".pb.cc") for src in srcs]
    headers = [src.replace(".proto", ".pb.h") for src in srcs]
    root = Label("//:BUILD.bazel").workspace_root or "."
    native.genrule(
        name = name + "_protoc",
        srcs = srcs + ["{}:{}_sources".format(dep.partition(":")[0], Label(dep).name) for dep in deps],
        outs = sources + headers,
        tools = ["@boxcover_system//:protoc"],
        cmd = "$(location @boxcover_system//:protoc) --proto_path={root} --cpp_out=$(GENDIR)/{root} {srcs}".format(
            root = root,
            srcs = " ".join(["$(location {})".format(src) for src in srcs]),
        ),
    )
    cc_library(
        name = name,
        srcs = sources,
        hdrs = headers,
        # None of it is on a hot path, and it compiles in half the time.
        copts = ["-std=c++20", "-O1"],
        linkstatic = True,
        deps = deps + ["@boxcover_system//:protobuf"],
    )
