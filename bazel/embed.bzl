"""Compiles text files into a library, since the installed command has no checkout."""

load("//bazel:layers.bzl", "check_layers")
load(":cc.bzl", "boxcover_library")

_HEADER = """#pragma once
#include <map>
#include <string>
#include "absl/strings/string_view.h"
namespace boxcover {
const std::map<std::string, absl::string_view>& %s();
}
"""

_SOURCE = """
out=$1 header=$2 function=$3
shift 3
{
  echo "#include \\"$header\\""
  echo "const std::map<std::string, absl::string_view>& boxcover::$function() {"
  echo "static const auto* const files = new std::map<std::string, absl::string_view>{"
  for file; do
    printf '{"%s", R"boxcover_embed(' "${file##*/}"
    cat "$file"
    echo ')boxcover_embed"},'
  done
  echo "}; return *files; }"
} >"$out"
"""

def _embedded_sources_impl(ctx):
    ctx.actions.write(ctx.outputs.header, _HEADER % ctx.attr.function)
    ctx.actions.run_shell(
        inputs = ctx.files.srcs,
        outputs = [ctx.outputs.source],
        arguments = [ctx.outputs.source.path, ctx.outputs.header.basename, ctx.attr.function] +
                    [file.path for file in ctx.files.srcs],
        command = _SOURCE,
        use_default_shell_env = True,
    )

_embedded_sources = rule(
    implementation = _embedded_sources_impl,
    attrs = {
        "function": attr.string(),
        "header": attr.output(),
        "source": attr.output(),
        "srcs": attr.label_list(allow_files = True),
    },
)

def embed_files(name, function, srcs, **kwargs):
    """A library whose header NAME.h declares a map from file names to their text.

    Args:
      name: the library, and its header in this package.
      function: returns `const std::map<std::string, absl::string_view>&`, in namespace boxcover.
      srcs: text files. Each is listed under its name without the folder.
      **kwargs: passed to the library.
    """
    check_layers(name, srcs)
    _embedded_sources(
        name = name + "_sources",
        function = function,
        header = name + ".h",
        source = name + ".cc",
        srcs = srcs,
    )
    boxcover_library(
        name = name,
        srcs = [name + ".cc"],
        hdrs = [name + ".h"],
        deps = ["@boxcover_system//:absl"],
        **kwargs
    )
