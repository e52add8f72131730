# All that boxcover's build, plots and tests need, on any x86-64 Linux with glibc 2.28
# or later, and without root. ./bazelw makes this environment where it needs it.
name: boxcover
channels:
  - conda-forge
dependencies:
  - bazel=7.7.1
  - binutils=2.46.1
  - curl=8.23.0
  - gxx=15.3.0
  - matplotlib-base=3.11.2
  - pip=26.2.1
  - pkg-config=0.29.2
  - python=3.11.17
  # This is the oldest glibc that the programs and the wheel run on.
  - sysroot_linux-64=2.28

  # The tests and the benchmarks need these.
  - benchmark=1.9.5
  - gmock=1.17.0
  - igraph=0.10.17
  - time=1.10
  - valgrind=3.27.1

  # The programs are built with the rest, whose notices go into the wheel.
  - bzip2=1.0.8
  - cadical=3.0.1
  - cli11=2.7.2
  - expat=2.8.5
  # Bazel's package allows no later Abseil or protobuf.
  - libabseil=20260107.1
  - libprotobuf=6.33.5
  - libarchive=3.8.9
  - libboost-headers=1.91.0
  - libhwy=1.4.0
  - libiconv=1.18
  - liblzma-devel=5.8.3
  - libutf8proc=2.11.3
  - nettle=3.10.1
  - nlohmann_json=3.12.0
  - tbb-devel=2023.1.0
  - utfcpp=4.09
  - zlib=1.3.2
  - zstd=1.5.7
