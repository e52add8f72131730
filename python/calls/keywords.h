// The keywords of a call from Python, as the options of a request.

#ifndef BOXCOVER_PYTHON_CALLS_KEYWORDS_H_
#define BOXCOVER_PYTHON_CALLS_KEYWORDS_H_

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "api/options.h"
#include "base/option_text.h"

namespace boxcover::python {

// These two are thrown, and become exceptions in Python.
struct Failure {
  absl::Status status;
};
struct WrongType {
  std::string message;
};

inline void OrThrow(absl::Status status) {
  if (!status.ok()) throw Failure{std::move(status)};
}

template <typename T>
T OrThrow(absl::StatusOr<T> value) {
  OrThrow(value.status());
  return *std::move(value);
}

struct Value {
  enum Kind { kOther, kSwitch, kWhole, kReal, kText, kBytes, kList };

  Kind kind = kOther;
  std::string type_name = {};
  // As api::SetOption takes it.
  std::string text = {};
  std::vector<Value> items = {};
};

using Keywords = std::map<std::string, Value>;

// The options that a keyword can set. The network is the call's first argument.
std::vector<api::Option> KeywordsOf(
    const google::protobuf::Descriptor* request);

// Throws if a keyword is unknown, or its value is of the wrong type.
void SetKeywords(const Keywords& keywords, api::Message& request);

// The keywords that give the same request, each in one form.
Keywords KeywordsIn(const api::Message& request);

// It names an option as in lengths="direct".
const Spelling& KeywordSpelling();

}  // namespace boxcover::python

#endif  // BOXCOVER_PYTHON_CALLS_KEYWORDS_H_
