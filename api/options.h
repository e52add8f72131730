// The options of a request, as api/schema/requests.proto describes them. Every
// front end sets them through these functions, and knows none by name.

#ifndef BOXCOVER_API_OPTIONS_H_
#define BOXCOVER_API_OPTIONS_H_

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "api/schema/traits.pb.h"
#include "google/protobuf/descriptor.h"
#include "google/protobuf/message.h"

namespace boxcover::api {

using google::protobuf::Message;

struct Option {
  enum Kind { kSwitch, kWhole, kNumber, kText, kBytes };

  // Any value is allowed if there are none.
  std::vector<std::string> Choices() const;
  // It ends with the choices and the default.
  std::string Help() const;
  bool IsYesOrNo() const;
  // Whether its field is in a message of that type, however deep.
  bool IsIn(const google::protobuf::Descriptor* type) const;

  std::string name;
  Kind kind = kText;
  bool repeated = false;
  proto::OptionTraits traits = {};
  // The fields that lead from the request to it.
  std::vector<const google::protobuf::FieldDescriptor*> path = {};
};

// Those of the messages inside `request` are in the place of each message.
std::vector<Option> OptionsOf(const google::protobuf::Descriptor* request);

// A switch takes "true" or "false", and a repeated option gains a value. It is
// an OptionError if the text is not of the option's kind.
absl::Status SetOption(const Option& option, absl::string_view text,
                       Message& request);

// The values as SetOption takes them. A default is not among them.
std::vector<std::string> ValuesOf(const Option& option, const Message& request);

// An OptionError if a value is not among its choices or within its limits.
absl::Status CheckOptions(const Message& request);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_OPTIONS_H_
