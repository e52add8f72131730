name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    # The regression check's baseline is of Debian 12's compiler and libraries.
    container:
      image: debian:12
      # Tests wait for killed programs to be gone, which takes a first process that reaps them.
      options: --init
    steps:
      - name: Install git, so that the checkout is a repository
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates git
          git config --system --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v5
      - run: .ci/run

  wheel:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: mamba-org/setup-micromamba@v2
      - run: ./bazelw build //python:wheel
      - name: Use the wheel
        run: |
          python3 -m venv "$RUNNER_TEMP/venv"
          "$RUNNER_TEMP/venv/bin/pip" install bazel-bin/python/dist/*.whl
          "$RUNNER_TEMP/venv/bin/boxcover" experiment fig_comp_all --quick
      - uses: actions/upload-artifact@v5
        with:
          name: wheel
          path: bazel-bin/python/dist/*.whl
          if-no-files-found: error
