// Fails when a method or a command has become slower, larger or worse than its
// baseline.

#include "benchmarks/regression/check.h"

int main(int argc, char** argv) {
  return boxcover::RegressionCheckMain(argc, argv, boxcover::RegressionCases());
}
