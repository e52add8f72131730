"""C++ classes for .proto files, from the system's protoc."""

load("//bazel:layers.bzl", "check_layers")

def boxcover_proto_library(name, srcs):
    """The files of `srcs` may import each other.

    Args:
      name: of the C++ library.
      srcs: .proto files of this package.
    """
    check_layers(name, srcs)
    sources = [src.replace(".proto", ".pb.cc") for src in srcs]
    headers = [src.replace(".proto", ".pb.h") for src in srcs]
    root = native.repository_name()[1:]
    root = "external/" + root if root else "."
    native.genrule(
        name = name + "_protoc",
        srcs = srcs,
        outs = sources + headers,
        cmd = "protoc --proto_path={root} --cpp_out=$(GENDIR)/{root} $(SRCS)".format(root = root),
    )
    native.cc_library(
        name = name,
        srcs = sources,
        hdrs = headers,
        # None of it is on a hot path, and it compiles in half the time.
        copts = ["-std=c++20", "-O1"],
        linkstatic = True,
        deps = ["@boxcover_system//:protobuf"],
    )
