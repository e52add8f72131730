// The keywords of a call from Python, once they are plain values.

#ifndef BOXCOVER_PYTHON_REQUESTS_KEYWORDS_H_
#define BOXCOVER_PYTHON_REQUESTS_KEYWORDS_H_

#include <cstdint>
#include <cstring>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"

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

// A copy of the numbers that the bytes hold.
template <typename T>
std::vector<T> ArrayIn(absl::string_view bytes) {
  std::vector<T> array(bytes.size() / sizeof(T));
  if (!array.empty())
    std::memcpy(array.data(), bytes.data(), array.size() * sizeof(T));
  return array;
}

struct Value {
  enum Kind { kOther, kSwitch, kWhole, kReal, kText, kBytes, kList };

  Kind kind = kOther;
  std::string type_name = {};
  // A whole number has its digits here too, since it may have any size.
  std::string text = {};
  double number = 0;
  std::vector<Value> items = {};
};

// Each Take leaves its target alone if the keyword was not given.
class Keywords {
 public:
  Keywords(std::string function, std::map<std::string, Value> given)
      : function_(std::move(function)), given_(std::move(given)) {}

  std::optional<Value> Take(const std::string& name, Value::Kind kind);

  void Take(const std::string& name, bool& target);
  void Take(const std::string& name, double& target);
  void Take(const std::string& name, std::string& target);
  void Take(const std::string& name, std::vector<std::string>& target);
  void Take(const std::string& name, uint64_t& target);
  void Take(const std::string& name, int& target);

  template <typename T>
  void Take(const std::string& name, std::optional<T>& target) {
    if (given_.contains(name)) return Take(name, target.emplace());
    asked_.push_back(name);
  }

  // `parse` gives a StatusOr of the keyword's text.
  template <typename Target, typename Parse>
  void TakeParsed(const std::string& name, Target& target, const Parse& parse) {
    std::optional<std::string> text;
    Take(name, text);
    if (!text) return;
    auto parsed = parse(*text);
    if (!parsed.ok()) Refuse(name, parsed.status().message());
    target = *std::move(parsed);
  }

  // Those that nothing has taken yet.
  std::vector<std::string> Left() const;

  // Throws if any is left, and suggests one of those that were asked for.
  void RefuseLeft() const;

  [[noreturn]] static void Refuse(const std::string& name,
                                  absl::string_view cause);

 private:
  std::optional<uint64_t> TakeWhole(const std::string& name, uint64_t most);

  std::string function_;
  std::map<std::string, Value> given_;
  std::vector<std::string> asked_;
};

}  // namespace boxcover::python

#endif  // BOXCOVER_PYTHON_REQUESTS_KEYWORDS_H_
