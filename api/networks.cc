// The catalogue of real networks, and which of them are at hand.

#include <algorithm>
#include <string>

#include "absl/strings/str_cat.h"
#include "api/output.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/status_macros.h"
#include "io/catalogue/catalogue.h"
#include "io/catalogue/resolve.h"

namespace boxcover::api {
namespace {

absl::Status Find(const CatalogueEntry& entry, const ResolveOptions& data,
                  Observer& observer) {
  ResolveOptions looking = data;
  looking.download = false;
  const absl::Status found = ResolveEntry(entry, looking).status();
  if (found.ok() || !data.download) return found;
  BOXCOVER_ASSIGN_OR_RETURN(const std::string path, ResolveEntry(entry, data));
  observer.Note(absl::StrCat(entry.name, ": downloaded to ", path));
  return absl::OkStatus();
}

// A download that fails does not stop the others.
absl::StatusOr<Answer> PerformNetworks(const proto::NetworksRequest& request,
                                       const Input&, const Context& context) {
  const ResolveOptions data = ResolveOptionsOf(request.data());
  const auto& names = request.names();
  Table table({"name", "nodes", "edges", "at_hand", "description", "credit"});
  int failures = 0;
  std::string causes;
  for (const CatalogueEntry& entry : Catalogue()) {
    if (!names.empty() &&
        std::count(names.begin(), names.end(), entry.name) == 0)
      continue;
    const absl::Status found = Find(entry, data, *context.observer);
    if (!found.ok() && data.download) {
      ++failures;
      absl::StrAppend(&causes, "\n", found.message());
    } else if (!found.ok() && !absl::IsNotFound(found)) {
      context.observer->Note(found.message());
    }
    table.AddRow({TextCell(entry.name), IntegerCell(entry.nodes),
                  IntegerCell(entry.edges), TextCell(found.ok() ? "yes" : "no"),
                  TextCell(entry.description), TextCell(entry.credit)});
  }
  BOXCOVER_ASSIGN_OR_RETURN(Answer answer,
                            AnswerWith(table, request.output(), context));
  if (failures == 0) return answer;
  return absl::UnavailableError(absl::StrCat(
      failures, " of the networks could not be downloaded:", causes));
}

const bool kNetworksIsRegistered =
    Register<proto::NetworksRequest>({.perform = PerformNetworks});

}  // namespace

}  // namespace boxcover::api
