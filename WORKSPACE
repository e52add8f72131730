workspace(name = "boxcover")

load("//third_party:dependencies.bzl", "boxcover_dependencies")
load("//third_party:python_packages.bzl", "python_packages")

boxcover_dependencies()

python_packages(
    name = "boxcover_pypi",
    requirements = "//python/wheel_tools:requirements.txt",
)
