// A message of a parsed configuration, which knows the lines of its fields.

#ifndef BOXCOVER_EXPERIMENTS_CONFIG_PLACE_H_
#define BOXCOVER_EXPERIMENTS_CONFIG_PLACE_H_

#include <algorithm>
#include <string>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "api/errors.h"
#include "google/protobuf/descriptor.h"
#include "google/protobuf/text_format.h"

namespace boxcover::experiments {

class Place {
 public:
  using Tree = google::protobuf::TextFormat::ParseInfoTree;

  Place(const std::string& file, const google::protobuf::Descriptor* type,
        const Tree* tree, int line = 1)
      : file_(file), type_(type), tree_(tree), line_(line) {}

  // The message in `field`. `index` counts in a repeated field.
  Place In(const std::string& field, int index = -1) const {
    const auto* const found = type_->FindFieldByName(field);
    return {file_, found->message_type(),
            tree_ ? tree_->GetTreeForNested(found, index) : nullptr,
            LineOf(found, index)};
  }

  absl::Status Error(absl::string_view cause) const {
    return ErrorAt(line_, cause);
  }

  absl::Status Error(const std::string& field, absl::string_view cause,
                     int index = -1) const {
    return ErrorAt(LineOf(type_->FindFieldByName(field), index),
                   absl::StrCat(field, ": ", cause));
  }

  // The error of a request that is this message, at the line of its option.
  absl::Status ErrorIn(const absl::Status& status) const {
    if (status.ok()) return status;
    const auto [option, cause] = api::FaultOf(status);
    return type_->FindFieldByName(option) == nullptr ? Error(status.message())
                                                     : Error(option, cause);
  }

 private:
  // The items of a list in brackets share the line of its name, and a field
  // that is absent has that of its message.
  int LineOf(const google::protobuf::FieldDescriptor* field, int index) const {
    if (field->is_repeated()) index = std::max(index, 0);
    for (int i = index; tree_ != nullptr && i >= std::min(index, 0); --i) {
// Protobuf 7 has a successor to this function, which the earlier ones lack.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
      const int line = tree_->GetLocation(field, i).line;
#pragma GCC diagnostic pop
      if (line >= 0) return line + 1;
    }
    return line_;
  }

  absl::Status ErrorAt(int line, absl::string_view cause) const {
    return absl::InvalidArgumentError(absl::StrCat(
        file_, line > 0 ? absl::StrCat(":", line) : "", ": ", cause));
  }

  const std::string& file_;
  const google::protobuf::Descriptor* type_;
  const Tree* tree_;
  int line_;
};

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_CONFIG_PLACE_H_
