#include "analysis/finite_size/gauss_newton.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace boxcover::analysis {
namespace {

double Dot(const Vector& a, const Vector& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

Vector Plus(Vector a, double times, const Vector& b) {
  for (size_t i = 0; i < a.size(); ++i) a[i] += times * b[i];
  return a;
}

// The matrix is positive definite, so elimination needs no pivoting.
Vector Solve(std::vector<Vector> rows, Vector right) {
  for (size_t pivot = 0; pivot < rows.size(); ++pivot) {
    for (size_t row = 0; row < rows.size(); ++row) {
      if (row == pivot) continue;
      const double factor = rows[row][pivot] / rows[pivot][pivot];
      rows[row] = Plus(rows[row], -factor, rows[pivot]);
      right[row] -= factor * right[pivot];
    }
  }
  for (size_t row = 0; row < rows.size(); ++row) right[row] /= rows[row][row];
  return right;
}

}  // namespace

std::optional<LeastSquaresFit> GaussNewton(
    absl::FunctionRef<Vector(const Vector&)> residuals, Vector start) {
  constexpr int kMostSteps = 200;
  constexpr double kNudge = 1e-6;
  constexpr double kLeastGain = 1e-10;
  constexpr int kMostHalvings = 20;
  const size_t count = start.size();
  LeastSquaresFit fit = {std::move(start)};
  for (int steps = 0; steps < kMostSteps; ++steps) {
    const Vector here = residuals(fit.parameters);
    fit.sum_of_squares = Dot(here, here);
    // The Jacobian is kept by columns, and found by forward differences.
    std::vector<Vector> jacobian(count), normal(count, Vector(count));
    Vector descent(count);
    for (size_t i = 0; i < count; ++i) {
      Vector nudged = fit.parameters;
      nudged[i] += kNudge;
      jacobian[i] = Plus(Vector(here.size()), 1 / kNudge,
                         Plus(residuals(nudged), -1, here));
      descent[i] = -Dot(jacobian[i], here);
      for (size_t j = 0; j <= i; ++j)
        normal[i][j] = normal[j][i] = Dot(jacobian[i], jacobian[j]);
    }
    Vector first(count);
    first[0] = 1;
    fit.standard_error = std::sqrt(Solve(normal, first)[0]);
    if (!std::isfinite(fit.standard_error)) return std::nullopt;

    const Vector step = Solve(normal, descent);
    for (int halvings = 0;; ++halvings) {
      if (halvings > kMostHalvings) return fit;
      Vector next = Plus(fit.parameters, std::ldexp(1, -halvings), step);
      if (const Vector there = residuals(next);
          Dot(there, there) < fit.sum_of_squares - kLeastGain) {
        fit.parameters = std::move(next);
        break;
      }
    }
  }
  return fit;
}

}  // namespace boxcover::analysis
