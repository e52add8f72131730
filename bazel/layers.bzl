"""The layers of the project, and which may use which."""

# Each layer may use those before it.
_LAYERS = [
    "base",
    "graph",
    "generators",
    "algorithms",
    "analysis",
    "io",
    "report",
    "api",
    "experiments",
    "cli",
    "python",
]

# These folders may use every layer, and no layer may use them.
_CHECKS = ["benchmarks", "tests"]

def _layer_of(package):
    return package.split("/")[0]

# buildifier: disable=unnamed-macro
def layer_groups():
    """Declares a package group for each layer, such as //:graph_layer."""
    for layer in _LAYERS + _CHECKS:
        native.package_group(name = layer + "_layer", packages = ["//{}/...".format(layer)])

def users_of(layer):
    """The visibility of a target that its own layer and the later ones may use."""
    return ["//:{}_layer".format(user) for user in _LAYERS[_LAYERS.index(layer):] + _CHECKS]

def check_layers(name, labels):
    """Fails if a target of the current package depends on a later layer.

    Visibility cannot do this for a public target, which every package can see.

    Args:
      name: of the target.
      labels: of its dependencies, sources and data.
    """
    package = native.package_name()
    layer = _layer_of(package)
    if layer in _CHECKS:
        return
    if layer not in _LAYERS:
        fail("//{}:{} is in no layer; add its folder to layers.bzl".format(package, name))
    allowed = _LAYERS[:_LAYERS.index(layer) + 1]
    for label in labels:
        if label.startswith("//") and _layer_of(label[2:].split(":")[0]) not in allowed:
            fail("//{}:{} may not use {}: {}/ uses only {}".format(package, name, label, layer, ", ".join(allowed)))
