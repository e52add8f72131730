"""A target for each figure."""

load("@boxcover_system//:rules.bzl", "sh_binary")

def figure(name):
    """Binds `boxcover experiment` to the configuration figures/NAME.textproto."""
    sh_binary(
        name = name,
        srcs = ["run_figure.sh"],
        data = ["//cli:boxcover"],
    )
