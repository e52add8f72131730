#include "io/catalogue/catalogue.h"

#include <cstdlib>

#include "google/protobuf/text_format.h"
#include "io/catalogue/catalogue.pb.h"
#include "io/catalogue/catalogue_text.h"

namespace boxcover {
namespace {

std::vector<CatalogueEntry> ParseCatalogue() {
  catalogue::Entries parsed;
  if (!google::protobuf::TextFormat::ParseFromString(
          std::string{CatalogueText().at("networks.textproto")}, &parsed)) {
    // The text is compiled in, and the parser has already printed the fault.
    std::abort();
  }
  std::vector<CatalogueEntry> entries;
  for (const catalogue::Entry& entry : parsed.network()) {
    entries.push_back(
        {entry.name(), entry.file(), entry.description(), entry.credit(),
         entry.url(), entry.sha256(), entry.nodes(), entry.edges(),
         entry.components(), entry.largest_nodes(), entry.largest_edges(),
         entry.diameter(), entry.columns(), entry.encoding(), entry.title()});
  }
  return entries;
}

}  // namespace

const std::vector<CatalogueEntry>& Catalogue() {
  static const auto* const entries = new std::vector(ParseCatalogue());
  return *entries;
}

std::vector<std::string> CatalogueNames() {
  std::vector<std::string> names;
  for (const CatalogueEntry& entry : Catalogue()) names.push_back(entry.name);
  return names;
}

const CatalogueEntry* FindInCatalogue(absl::string_view name) {
  for (const CatalogueEntry& entry : Catalogue()) {
    if (entry.name == name) return &entry;
  }
  return nullptr;
}

ReadOptions AsCatalogued(absl::string_view name, ReadOptions options) {
  const CatalogueEntry* const entry = FindInCatalogue(name);
  if (entry != nullptr && options.columns.empty())
    options.columns = entry->columns;
  if (entry != nullptr && options.encoding.empty())
    options.encoding = entry->encoding;
  return options;
}

}  // namespace boxcover
