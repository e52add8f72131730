// The loops over a caller's nodes and edges, which would be slow in Python.
//
// A node's __hash__, __eq__ or __str__ may do anything, even change the graph.
// So these loops own what they hold, and keep no position that could go stale.

#ifndef BOXCOVER_PYTHON_CORE_GRAPHS_H_
#define BOXCOVER_PYTHON_CORE_GRAPHS_H_

#include "io/formats/in_memory/assemble.h"
#include "python/core/values.h"

namespace boxcover::python {

// The text that stands for each node in messages and files.
in_memory::Names NamesOf(nb::handle nodes);

// Each column is a crossing.Column.
NodeData NodeDataOf(nb::handle columns, nb::handle crs, NodeId nodes);

// Declares walk_adjacency, attributes_of, weights_of and number_ends.
void DeclareGraphLoops(nb::module_& module);

}  // namespace boxcover::python

#endif  // BOXCOVER_PYTHON_CORE_GRAPHS_H_
