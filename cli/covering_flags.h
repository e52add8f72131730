// The flags of the subcommands that make covers.

#ifndef BOXCOVER_CLI_COVERING_FLAGS_H_
#define BOXCOVER_CLI_COVERING_FLAGS_H_

#include <cstdint>
#include <optional>

#include "absl/strings/string_view.h"
#include "api/covering.h"
#include "cli/flags.h"

namespace boxcover::cli {

// --method, for one method; `method` holds the default.
void DeclareMethod(Flags& flags, Method& method);
// The same, where the default is not one fixed method. The help lists those
// that have any `trait`.
void DeclareMethod(Flags& flags, std::optional<Method>& method,
                   absl::string_view default_text,
                   bool MethodTraits::*trait = nullptr);
// --box-size, for one size, which is required.
// What the text may be depends on --lengths, so it is parsed after all the
// flags.
void DeclareBoxSize(Flags& flags, std::string& text);
void DeclareSeed(Flags& flags, uint64_t& seed);
void DeclareTimeLimit(Flags& flags, std::optional<double>& seconds);
// --seed, --time-limit, --effort and --parameters.
void DeclareCovering(Flags& flags, api::CoveringOptions& options);

}  // namespace boxcover::cli

#endif  // BOXCOVER_CLI_COVERING_FLAGS_H_
