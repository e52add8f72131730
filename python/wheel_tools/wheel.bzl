"""A rule whose output is the folder dist/, since the wheel's name depends on the system."""

def _wheel_impl(ctx):
    dist = ctx.actions.declare_directory("dist")
    programs = [ctx.file.core, ctx.file.backend, ctx.file.command]
    ctx.actions.run(
        executable = ctx.file._interpreter,
        arguments = [file.path for file in [ctx.file._script, dist] + programs + ctx.files.srcs],
        inputs = [ctx.file._script] + programs + ctx.files.srcs + ctx.files._read_by_script,
        outputs = [dist],
        mnemonic = "Wheel",
        use_default_shell_env = True,
    )
    return [DefaultInfo(files = depset([dist]))]

wheel = rule(
    implementation = _wheel_impl,
    attrs = {
        "backend": attr.label(doc = "nanobind's part that depends on Python's version.", allow_single_file = True),
        "command": attr.label(doc = "The boxcover command.", allow_single_file = True),
        "core": attr.label(doc = "The extension module.", allow_single_file = True),
        "srcs": attr.label_list(doc = "The package's own files.", allow_files = True),
        "_interpreter": attr.label(default = "@boxcover_pypi//:interpreter", allow_single_file = True),
        "_read_by_script": attr.label_list(
            default = [
                "//:README.md",
                "//:environment.yml",
                "//:packages.txt",
                "//:packaging/notices.sh",
                "//:pyproject.toml",
                "//python/wheel_tools:libraries.py",
                "//python/wheel_tools:notices.py",
                "//python/wheel_tools:requirements.txt",
            ],
            allow_files = True,
        ),
        "_script": attr.label(default = "//python/wheel_tools:build_wheel.py", allow_single_file = True),
    },
)
