// The real networks that boxcover knows by name. They are listed in
// networks.textproto, which is compiled in.

#ifndef BOXCOVER_IO_CATALOGUE_CATALOGUE_H_
#define BOXCOVER_IO_CATALOGUE_CATALOGUE_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "io/formats/read_network.h"

namespace boxcover {

// Counts are those of the simple undirected graph.
struct CatalogueEntry {
  std::string name;
  std::string file;
  std::string description;
  std::string credit;
  std::string url;
  std::string sha256;
  uint64_t nodes = 0;
  uint64_t edges = 0;
  uint64_t components = 0;
  uint64_t largest_nodes = 0;
  uint64_t largest_edges = 0;
  uint64_t diameter = 0;  // This is the largest component's.
  // The options that its file is read with.
  std::string columns = {};
  std::string encoding = {};
  // What a plot calls it.
  std::string title = {};
};

const std::vector<CatalogueEntry>& Catalogue();

std::vector<std::string> CatalogueNames();

// Returns null for a name that is not in the catalogue.
const CatalogueEntry* FindInCatalogue(absl::string_view name);

// Adds the options that the catalogue states for a network, if it has that
// name.
ReadOptions AsCatalogued(absl::string_view name, ReadOptions options);

}  // namespace boxcover

#endif  // BOXCOVER_IO_CATALOGUE_CATALOGUE_H_
