"""Makes one translation unit of the C++ files of a folder.

Most of the time to compile a small file goes into the headers and templates
that its neighbours use too. The price is that the private names of a folder's
files must differ. `--config=separate` compiles file by file.
"""

def _joined_impl(ctx):
    joined = ctx.actions.declare_file(ctx.label.name + ".cc")

    # The texts are copied and not included, so that no other action has them as inputs.
    ctx.actions.run_shell(
        inputs = ctx.files.srcs,
        outputs = [joined],
        arguments = [joined.path] + [file.path for file in ctx.files.srcs],
        command = """out=$1; shift; for file; do echo "#line 1 \\"$file\\""; cat "$file"; done >"$out" """,
        mnemonic = "JoinSources",
        use_default_shell_env = True,
    )
    return [DefaultInfo(files = depset([joined]))]

_joined = rule(implementation = _joined_impl, attrs = {"srcs": attr.label_list(allow_files = [".cc"])})

def joined_sources(name, srcs, **kwargs):
    """Joins the sources of a target, folder by folder.

    Args:
      name: of the target.
      srcs: its sources and headers. Those that are labels stay as they are.
      **kwargs: passed to the rules that join them.

    Returns:
      The `srcs` of the target.
    """
    others = [src for src in srcs if not src.endswith(".cc") or ":" in src]
    sources = [src for src in srcs if src not in others]
    by_folder = {}
    for source in sources:
        by_folder.setdefault(source.rpartition("/")[0], []).append(source)
    units = []
    for folder, files in by_folder.items():
        if len(files) == 1:
            units += files
        else:
            units.append("{}.joined".format((folder or name).replace("/", "_")))
            _joined(name = units[-1], srcs = files, visibility = ["//visibility:private"], **kwargs)
    return others + select({"//bazel:separate": sources, "//conditions:default": units})
