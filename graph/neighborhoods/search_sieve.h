// A Sieve that finds neighbourhoods by searching, without a matrix.
//
// Taking a twin class matters only to the candidates that are still waiting, so
// the searches aim at those. Classes are tried in batches, which grow while
// most of a batch is taken. A class needs no search at all if paths through a
// hub show that it is near every waiting candidate.

#ifndef BOXCOVER_GRAPH_NEIGHBORHOODS_SEARCH_SIEVE_H_
#define BOXCOVER_GRAPH_NEIGHBORHOODS_SEARCH_SIEVE_H_

#include <memory>

#include "graph/neighborhoods/neighborhoods.h"
#include "graph/neighborhoods/searcher.h"

namespace boxcover::neighborhoods {

// Two classes are near when their distance is below `limit`.
std::unique_ptr<Sieve> NewSearchSieve(SearcherPool::Loan searcher,
                                      double limit);

}  // namespace boxcover::neighborhoods

#endif  // BOXCOVER_GRAPH_NEIGHBORHOODS_SEARCH_SIEVE_H_
