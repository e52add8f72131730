"""Parses system headers once for many source files, which halves the time to compile a small one.

GCC reads NAME.h.gch in place of NAME.h where the flags agree. Other compilers
read NAME.h, unless they are told of NAME.h.gch. `--config=separate` builds
without either, and so finds a missing #include.
"""

load("@bazel_tools//tools/build_defs/cc:action_names.bzl", "CPP_COMPILE_ACTION_NAME")
load("@boxcover_system//:rules.bzl", "cc")

def _precompiled_header_impl(ctx):
    header = ctx.actions.declare_file(ctx.label.name + ".h")
    compiled = ctx.actions.declare_file(ctx.label.name + ".h.gch")
    ctx.actions.write(header, "".join(["#include <{}>\n".format(name) for name in ctx.attr.headers]))

    toolchain = ctx.attr._cc_toolchain[cc.common.CcToolchainInfo]
    features = cc.common.configure_features(ctx = ctx, cc_toolchain = toolchain)
    libraries = cc.common.merge_cc_infos(cc_infos = [dep[cc.Info] for dep in ctx.attr.deps])
    context = libraries.compilation_context
    flags = cc.common.get_memory_inefficient_command_line(
        feature_configuration = features,
        action_name = CPP_COMPILE_ACTION_NAME,
        variables = cc.common.create_compile_variables(
            cc_toolchain = toolchain,
            feature_configuration = features,
            preprocessor_defines = context.defines,
            system_include_directories = context.system_includes,
            use_pic = True,
            user_compile_flags = ctx.fragments.cpp.copts + ctx.fragments.cpp.cxxopts + ctx.attr.copts,
        ),
    )
    compiler = cc.common.get_tool_for_action(feature_configuration = features, action_name = CPP_COMPILE_ACTION_NAME)

    # Given a file, Clang would record its path in a sandbox that is soon gone.
    # GCC insists on a file.
    source = "-" if toolchain.compiler == "clang" else header.path
    ctx.actions.run_shell(
        command = '"$@" < "{}"'.format(header.path),
        arguments = [compiler] + flags + ["-x", "c++-header", source, "-o", compiled.path],
        inputs = depset([header], transitive = [toolchain.all_files, context.headers]),
        outputs = [compiled],
        mnemonic = "PrecompileHeader",
        use_default_shell_env = True,
    )
    own = cc.Info(compilation_context = cc.common.create_compilation_context(headers = depset([header, compiled])))
    return [cc.common.merge_cc_infos(cc_infos = [own, libraries])]

precompiled_header = rule(
    implementation = _precompiled_header_impl,
    attrs = {
        "copts": attr.string_list(doc = "The same as those of the targets that use it."),
        "deps": attr.label_list(doc = "The libraries of the headers.", providers = [cc.Info]),
        "headers": attr.string_list(doc = "As they are written after #include."),
        "_cc_toolchain": attr.label(default = "@bazel_tools//tools/cpp:current_cc_toolchain"),
    },
    fragments = ["cpp"],
)
