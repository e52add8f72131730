// Joins the proofs of the kernel's components into one certificate.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_CERTIFICATE_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_CERTIFICATE_H_

#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "algorithms/optimal/component.h"
#include "graph/neighborhoods/neighborhoods.h"

namespace boxcover::optimal {

// Sets the certificate of `bound`, and what it proves. Each component gives its
// weights or its independent set, whichever proves more. `alone` lists the twin
// classes that form a component by themselves.
void Certify(const Neighborhoods& near, absl::Span<const ClassId> alone,
             absl::Span<const Component> components, LowerBound& bound);

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_CERTIFICATE_H_
