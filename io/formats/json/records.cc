#include "io/formats/json/records.h"

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/status_macros.h"

namespace boxcover::formats {
namespace {

bool HoldsAttributes(absl::string_view key) {
  return key == "data" || key == "attributes" || key == "metadata" ||
         key == "properties";
}

class Flattener : public JsonVisitor {
 public:
  Flattener(JsonDocument& document, bool in_rows, JsonRecordUser use)
      : document_(document), record_depth_(in_rows ? 2 : 1), use_(use) {}

  absl::Status Start(const JsonValue& value) override {
    if (value.depth == 1) record_.row = length_++;
    if (value.depth < record_depth_) {
      if (value.depth == 0 || value.type == JsonType::kArray)
        return absl::OkStatus();
      return document_.file().ErrorAt(value.offset,
                                      "a list of neighbours is expected");
    }
    if (value.depth == record_depth_) return StartRecord(value);
    if (field_depth_ > 0) return ExtendField(value);
    const bool nested = value.depth > record_depth_ + 1;
    const bool by_position = !nested && record_.type == JsonType::kArray;
    if (!nested && value.type == JsonType::kObject &&
        (by_position ? record_.items > 0 : HoldsAttributes(value.key))) {
      return absl::OkStatus();
    }
    if (value.is_container()) field_depth_ = value.depth;
    return Add({std::string{by_position ? NextItemKey() : value.key},
                value.type == JsonType::kArray ? "(" : std::string{value.text},
                value.type, nested});
  }

  absl::Status End(size_t depth) override {
    if (field_depth_ > 0) {
      JsonField& field = record_.fields.back();
      if (field.type == JsonType::kArray && !is_no_tuple_) field.text += ')';
      if (depth == field_depth_) {
        field_depth_ = 0;
        is_no_tuple_ = false;
      }
    }
    return depth == record_depth_ ? use_(record_) : absl::OkStatus();
  }

  size_t length() const { return length_; }

 private:
  absl::string_view NextItemKey() {
    const size_t item = record_.items++;
    if (item == 0) return "source";
    return item == 1 ? "target" : "weight";
  }

  absl::Status StartRecord(const JsonValue& value) {
    record_.type = value.type;
    record_.fields.clear();
    record_.items = 0;
    record_.keyed = !value.key.empty();
    record_.offset = value.offset;
    bytes_ = 0;
    if (record_.keyed) {
      BOXCOVER_RETURN_IF_ERROR(
          Add({"id", std::string{value.key}, JsonType::kString}));
    }
    if (value.is_container()) return absl::OkStatus();
    BOXCOVER_RETURN_IF_ERROR(Add(
        {record_.keyed ? "label" : "id", std::string{value.text}, value.type}));
    return use_(record_);
  }

  // NetworkX writes a tuple as an array, and d3 puts the node itself in place
  // of an edge's end.
  absl::Status ExtendField(const JsonValue& value) {
    // Longer arrays, such as the points of a curve, are no names.
    constexpr size_t kLongestTuple = 1000;
    JsonField& field = record_.fields.back();
    if (field.type == JsonType::kObject && field.key == "position") {
      // Cytoscape's has x and y, in either order.
      if (value.key == "x")
        field.text.insert(0, absl::StrCat(value.text, ", "));
      if (value.key == "y") absl::StrAppend(&field.text, value.text);
    } else if (field.type == JsonType::kObject) {
      if (value.depth > field_depth_ + 1 ||
          !(value.key == "id" || (value.key == "name" && field.text.empty()))) {
        return absl::OkStatus();
      }
      field.text = std::string{value.text};
    } else if (is_no_tuple_ || value.type == JsonType::kObject ||
               field.text.size() > kLongestTuple) {
      is_no_tuple_ = true;
      field.text.clear();
      return absl::OkStatus();
    } else {
      absl::StrAppend(&field.text, field.text.back() == '(' ? "" : ", ",
                      value.type == JsonType::kArray ? "(" : value.text);
    }
    return document_.Reserve(bytes_ += value.text.size());
  }

  absl::Status Add(JsonField field) {
    constexpr size_t kFieldBytes = 32;
    bytes_ += kFieldBytes + field.key.size() + field.text.size();
    record_.fields.push_back(std::move(field));
    return document_.Reserve(bytes_);
  }

  JsonDocument& document_;
  const size_t record_depth_;
  JsonRecordUser use_;
  JsonRecord record_;
  size_t length_ = 0;
  uint64_t bytes_ = 0;
  // The depth of the last field while it is an open container, and else 0.
  size_t field_depth_ = 0;
  bool is_no_tuple_ = false;
};

}  // namespace

const JsonField* JsonRecord::Find(absl::string_view key) const {
  const auto rank = [&](const JsonField& field) {
    return (field.nested ? 2 : 0) + (field.key == key ? 0 : 1);
  };
  const JsonField* best = nullptr;
  for (const JsonField& field : fields) {
    if (field.key.size() == key.size() && !field.text.empty() &&
        absl::EqualsIgnoreCase(field.key, key) &&
        (best == nullptr || rank(field) < rank(*best))) {
      best = &field;
    }
  }
  return best;
}

absl::StatusOr<size_t> VisitJsonRecords(JsonDocument& document, size_t offset,
                                        bool in_rows, JsonRecordUser use) {
  Flattener flattener(document, in_rows, use);
  BOXCOVER_RETURN_IF_ERROR(document.Walk(offset, flattener));
  return flattener.length();
}

}  // namespace boxcover::formats
