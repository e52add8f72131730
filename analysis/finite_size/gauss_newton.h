// Least squares for a smooth model with a handful of parameters.

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_GAUSS_NEWTON_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_GAUSS_NEWTON_H_

#include <optional>
#include <vector>

#include "absl/functional/function_ref.h"

namespace boxcover::analysis {

using Vector = std::vector<double>;

struct LeastSquaresFit {
  Vector parameters;
  double sum_of_squares = 0;
  // That of the first parameter, if each residual has variance 1.
  double standard_error = 0;
};

// Takes Gauss-Newton steps from `start`, and halves those that do not help.
// Where the model has no meaning, `residuals` may give NaN. There is no fit if
// that is so at the start, or if the residuals do not determine the parameters.
std::optional<LeastSquaresFit> GaussNewton(
    absl::FunctionRef<Vector(const Vector&)> residuals, Vector start);

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_GAUSS_NEWTON_H_
