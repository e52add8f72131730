"""One header that includes many, so that a table's new row needs no new #include."""

def all_headers(name, hdrs):
    """Generates NAME.h.

    Args:
      name: of the target, which goes among the `srcs` of the table's library.
      hdrs: headers of this package.
    """
    paths = ["{}/{}".format(native.package_name(), header) for header in hdrs]
    native.genrule(
        name = name,
        outs = [name + ".h"],
        cmd = "printf '#include \"%s\"\\n' {} >$@".format(" ".join(paths)),
        visibility = ["//visibility:private"],
    )
