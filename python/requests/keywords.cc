#include "python/requests/keywords.h"

#include <cmath>
#include <limits>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "api/errors.h"

namespace boxcover::python {
namespace {

const char* Described(Value::Kind kind) {
  switch (kind) {
    case Value::kSwitch:
      return "True or False";
    case Value::kWhole:
      return "an int";
    case Value::kReal:
      return "a number";
    case Value::kText:
      return "a str";
    case Value::kBytes:
      return "bytes";
    default:
      return "a list";
  }
}

void CheckKind(const std::string& name, const Value& value, Value::Kind kind) {
  if (value.kind != kind &&
      (value.kind != Value::kWhole || kind != Value::kReal)) {
    throw WrongType{absl::StrCat(name, "= takes ", Described(kind), ", not ",
                                 value.type_name)};
  }
  // The system would take the text before it for the whole path.
  if (kind == Value::kText && value.text.find('\0') != std::string::npos)
    Keywords::Refuse(name, "it has a null character");
}

}  // namespace

std::optional<Value> Keywords::Take(const std::string& name, Value::Kind kind) {
  asked_.push_back(name);
  auto found = given_.extract(name);
  if (found.empty()) return std::nullopt;
  CheckKind(name, found.mapped(), kind);
  return std::move(found.mapped());
}

void Keywords::Take(const std::string& name, bool& target) {
  if (const auto value = Take(name, Value::kSwitch))
    target = value->number != 0;
}

void Keywords::Take(const std::string& name, double& target) {
  const std::optional<Value> value = Take(name, Value::kReal);
  if (!value) return;
  if (!std::isfinite(value->number)) Refuse(name, "it is not a finite number");
  target = value->number;
}

void Keywords::Take(const std::string& name, std::string& target) {
  if (const auto value = Take(name, Value::kText)) target = value->text;
}

void Keywords::Take(const std::string& name, std::vector<std::string>& target) {
  const std::optional<Value> list = Take(name, Value::kList);
  if (!list) return;
  target.clear();
  for (const Value& item : list->items) {
    CheckKind(name, item, Value::kText);
    target.push_back(item.text);
  }
}

std::optional<uint64_t> Keywords::TakeWhole(const std::string& name,
                                            uint64_t most) {
  const std::optional<Value> value = Take(name, Value::kWhole);
  if (!value) return std::nullopt;
  uint64_t number = 0;
  if (value->number < 0) Refuse(name, "it cannot be negative");
  if (!absl::SimpleAtoi(value->text, &number) || number > most)
    Refuse(name, "it is too large");
  return number;
}

void Keywords::Take(const std::string& name, uint64_t& target) {
  target =
      TakeWhole(name, std::numeric_limits<uint64_t>::max()).value_or(target);
}

void Keywords::Take(const std::string& name, int& target) {
  if (const auto number = TakeWhole(name, std::numeric_limits<int>::max()))
    target = static_cast<int>(*number);
}

std::vector<std::string> Keywords::Left() const {
  std::vector<std::string> names;
  names.reserve(given_.size());
  for (const auto& [name, value] : given_) names.push_back(name);
  return names;
}

void Keywords::RefuseLeft() const {
  if (given_.empty()) return;
  const std::string& name = given_.begin()->first;
  const std::optional<std::string> nearest = api::Suggest(name, asked_);
  throw WrongType{absl::StrCat(
      function_, "() got an unexpected keyword argument '", name, "'",
      nearest ? absl::StrCat("; did you mean ", *nearest, "=?") : "")};
}

void Keywords::Refuse(const std::string& name, absl::string_view cause) {
  throw Failure{api::UsageError(absl::StrCat(name, "=: ", cause))};
}

}  // namespace boxcover::python
