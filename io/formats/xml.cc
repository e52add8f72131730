#include "io/formats/xml.h"

// Expat's header declares the functions that limit entities only if this is
// defined.
#define XML_DTD
#include <expat.h>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <map>
#include <memory>
#include <set>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "base/progress.h"

namespace boxcover::formats {
namespace {

#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION < 209
constexpr auto kByteCountOf = XML_GetCurrentByteCount;
constexpr auto kByteIndexOf = XML_GetCurrentByteIndex;
#else
constexpr auto kByteCountOf = XML_GetCurrentByteCount64;
constexpr auto kByteIndexOf = XML_GetCurrentByteIndex64;
#endif

// Expat expands nested entities by recursion, so a long chain would overflow
// the stack.
constexpr int kMaxEntities = 100;
constexpr float kMaxExpansion = 2;
constexpr size_t kFreeExpansionBytes = 1 << 20;
constexpr uint64_t kSmallestChunk = 1 << 12;
constexpr uint64_t kLargestChunk = 1 << 28;

// Counts the memory of a walk, and keeps it within the budget.
class Meter {
 public:
  Meter(const TextFile& file, XmlVisitor& visitor)
      : file_(file), visitor_(visitor), outer_(std::exchange(current_, this)) {}
  Meter(const Meter&) = delete;
  Meter& operator=(const Meter&) = delete;
  ~Meter() { current_ = outer_; }

  bool Take(uint64_t bytes) {
    if (held_ + bytes > peak_) {
      status_.Update(file_.Afford(held_ + bytes));
      if (status_.ok()) status_ = visitor_.ParserGrew(held_ + bytes - peak_);
      if (!status_.ok()) return false;
      peak_ = held_ + bytes;
    }
    held_ += bytes;
    return true;
  }
  void Return(uint64_t bytes) { held_ -= bytes; }
  uint64_t held() const { return held_; }
  const absl::Status& status() const { return status_; }

  // These are Expat's allocator. Each block starts with its size.
  static void* Allocate(size_t size) { return Reallocate(nullptr, size); }
  static void* Reallocate(void* data, size_t size) {
    const size_t before = Cost(data);
    const size_t cost = size + 2 * kHeadBytes;
    if (!current_->Take(cost)) return nullptr;
    void* const block = std::realloc(Block(data), size + kHeadBytes);
    current_->Return(block == nullptr ? cost : before);
    if (block == nullptr) return nullptr;
    std::memcpy(block, &cost, sizeof cost);
    return static_cast<char*>(block) + kHeadBytes;
  }
  static void Free(void* data) {
    current_->Return(Cost(data));
    std::free(Block(data));
  }

 private:
  static constexpr size_t kHeadBytes = alignof(std::max_align_t);

  static void* Block(void* data) {
    return data == nullptr ? nullptr : static_cast<char*>(data) - kHeadBytes;
  }
  static size_t Cost(void* data) {
    size_t cost = 0;
    if (data != nullptr) std::memcpy(&cost, Block(data), sizeof cost);
    return cost;
  }

  // Expat passes no context to its allocator.
  static inline thread_local Meter* current_ = nullptr;

  const TextFile& file_;
  XmlVisitor& visitor_;
  Meter* const outer_;
  uint64_t held_ = 0;
  uint64_t peak_ = 0;
  absl::Status status_;
};

constexpr XML_Memory_Handling_Suite kMetered = {Meter::Allocate,
                                                Meter::Reallocate, Meter::Free};

// Knows which prefixes stand for the namespace of the root. Expat's own
// processing would refuse the undeclared prefixes that many files have.
class Prefixes {
 public:
  // Returns the element's name, as XmlElement has it.
  absl::string_view Open(absl::string_view tag, const char** attributes,
                         Meter& meter) {
    constexpr size_t kBindingBytes = 192;
    const absl::string_view prefix = tag.substr(0, tag.find(':') + 1);
    if (depth_++ == 0) {
      root_prefix_ = std::string{prefix};
      const std::string declaration =
          prefix.empty()
              ? "xmlns"
              : absl::StrCat("xmlns:", absl::StripSuffix(prefix, ":"));
      root_uri_ = std::string{XmlElement{{}, {}, 0, attributes}[declaration]};
    }
    for (const char** pair = attributes; *pair != nullptr; pair += 2) {
      absl::string_view name = pair[0];
      if (!absl::ConsumePrefix(&name, "xmlns:")) continue;
      if (!meter.Take(kBindingBytes + 2 * name.size())) break;
      const auto [entry, is_new] =
          is_roots_.try_emplace(absl::StrCat(name, ":"));
      if (!is_new) meter.Return(kBindingBytes + 2 * name.size());
      bool& is_roots = entry->second;
      if (is_roots == (root_uri_ == pair[1])) continue;
      // A change of meaning is undone when the element closes.
      if (!meter.Take(2 * sizeof(Binding))) break;
      bindings_.push_back({depth_, &is_roots});
      is_roots = !is_roots;
    }
    if (prefix == root_prefix_) return tag.substr(prefix.size());
    const auto bound = is_roots_.find(prefix);
    return bound != is_roots_.end() && bound->second ? tag.substr(prefix.size())
                                                     : tag;
  }

  void Close(Meter& meter) {
    for (; !bindings_.empty() && bindings_.back().depth == depth_;
         bindings_.pop_back()) {
      *bindings_.back().is_roots = !*bindings_.back().is_roots;
      meter.Return(2 * sizeof(Binding));
    }
    --depth_;
  }

 private:
  struct Binding {
    size_t depth;
    bool* is_roots;
  };

  size_t depth_ = 0;
  std::string root_prefix_;
  std::string root_uri_;
  std::map<std::string, bool, std::less<>> is_roots_;
  std::vector<Binding> bindings_;
};

class Walker {
 public:
  Walker(const TextFile& file, XmlVisitor& visitor)
      : file_(file),
        visitor_(visitor),
        document_(absl::StripLeadingAsciiWhitespace(file.text)),
        meter_(file, visitor),
        // The text is decoded already, whatever its declaration says.
        parser_(XML_ParserCreate_MM("UTF-8", &kMetered, nullptr),
                XML_ParserFree) {}

  absl::Status Walk() {
    XML_Parser parser = parser_.get();
    if (parser == nullptr) return OutOfMemory();
    XML_SetUserData(parser, this);
    XML_SetElementHandler(parser, OnStart, OnEnd);
    XML_SetCharacterDataHandler(parser, OnText);
    XML_SetEntityDeclHandler(parser, OnEntityDeclaration);
    XML_SetSkippedEntityHandler(parser, OnUnknownEntity);
    XML_SetNotStandaloneHandler(parser, OnOutsideDeclarations);
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser,
                                                             kMaxExpansion);
    XML_SetBillionLaughsAttackProtectionActivationThreshold(
        parser, kFreeExpansionBytes);
    absl::string_view rest = document_;
    while (true) {
      // Expat scans an unfinished token again with each chunk, so the chunks
      // grow with its buffer.
      const absl::string_view chunk = rest.substr(
          0, std::clamp(meter_.held() / 8, kSmallestChunk, kLargestChunk));
      if (!rest.empty())
        base::ReachShare(1 - 1.0 * rest.size() / document_.size());
      rest.remove_prefix(chunk.size());
      if (XML_Parse(parser, chunk.data(), static_cast<int>(chunk.size()),
                    rest.empty()) != XML_STATUS_OK) {
        if (!status_.ok()) return status_;
        if (XML_GetErrorCode(parser) == XML_ERROR_NO_MEMORY ||
            !meter_.status().ok()) {
          return OutOfMemory();
        }
        return file_.ErrorAt(Offset(), Cause());
      }
      if (rest.empty()) return absl::OkStatus();
    }
  }

 private:
  static Walker& Self(void* data) { return *static_cast<Walker*>(data); }

  static void OnStart(void* data, const char* tag, const char** attributes) {
    Walker& self = Self(data);
    if (!self.status_.ok()) return;
    if (self.open_.size() > kMaxNesting) {
      return self.Refuse(absl::StrCat(
          "elements are nested deeper than the limit of ", kMaxNesting));
    }
    if (self.has_outside_declarations_) self.CheckEntities();
    const absl::string_view name =
        self.prefixes_.Open(tag, attributes, self.meter_);
    self.meter_.Take(name.size());
    self.StopAt(self.meter_.status());
    if (!self.status_.ok()) return;
    self.open_.emplace_back(name);
    self.texts_.emplace_back();
    self.StopAt(self.visitor_.Start(
        {self.open_.back(), self.open_.end()[-2], self.Offset(), attributes}));
  }

  static void OnEnd(void* data, const char* /*tag*/) {
    Walker& self = Self(data);
    if (!self.status_.ok()) return;
    self.visitor_.End(self.open_.back(), self.texts_.back());
    self.meter_.Return(self.open_.back().size() +
                       2 * self.texts_.back().size());
    self.prefixes_.Close(self.meter_);
    self.open_.pop_back();
    self.texts_.pop_back();
  }

  static void OnText(void* data, const char* text, int size) {
    Walker& self = Self(data);
    // A string is held twice while it grows.
    if (!self.meter_.Take(2 * static_cast<uint64_t>(size)))
      return self.StopAt(self.meter_.status());
    self.texts_.back().append(text, size);
  }

  static int OnOutsideDeclarations(void* data) {
    Walker& self = Self(data);
    if (!std::exchange(self.has_outside_declarations_, true))
      self.declarations_start_ = self.Offset();
    return XML_STATUS_OK;
  }

  static void OnEntityDeclaration(void* data, const char* name,
                                  int /*parameter*/, const char* value,
                                  int /*size*/, const char* /*base*/,
                                  const char* /*system_id*/,
                                  const char* /*public_id*/,
                                  const char* /*notation*/) {
    Walker& self = Self(data);
    if (value == nullptr) {
      self.Refuse("the entity " + Excerpt(name) +
                  " lies outside the file, and such are never loaded");
    } else if (++self.entities_ > kMaxEntities) {
      self.Refuse(absl::StrCat("more entities are declared than the limit of ",
                               kMaxEntities));
    } else if (self.meter_.Take(std::strlen(name))) {
      self.entity_names_.emplace(name);
    }
  }

  static void OnUnknownEntity(void* data, const char* name, int /*parameter*/) {
    Self(data).RefuseEntity(name);
  }

  void RefuseEntity(absl::string_view name) {
    Refuse("the entity " + Excerpt(name) +
           " is not declared in the file; write the character itself");
  }

  // If an outside DTD could declare an entity, Expat drops it from an attribute
  // in silence. So the tag is searched, and with the root the declarations too.
  void CheckEntities() {
    const size_t end = Offset() + kByteCountOf(parser_.get());
    const size_t start = open_.size() == 1 ? declarations_start_ : Offset();
    absl::string_view rest =
        absl::string_view{file_.text}.substr(0, end).substr(
            std::min(start, end));
    for (size_t at = 0; (at = rest.find('&')) != rest.npos;) {
      rest.remove_prefix(at + 1);
      const absl::string_view name =
          rest.substr(0, rest.find_first_of(";&#\"'<> \t\r\n"));
      if (rest.substr(name.size(), 1) == ";" && !entity_names_.contains(name))
        return RefuseEntity(name);
    }
  }

  absl::Status OutOfMemory() const {
    if (!meter_.status().ok()) return meter_.status();
    return absl::ResourceExhaustedError(absl::StrCat(
        file_.name, ": reading it needs more memory than the system gives"));
  }

  size_t Offset() const {
    const int64_t index = kByteIndexOf(parser_.get());
    return file_.text.size() - document_.size() + (index > 0 ? index : 0);
  }

  std::string Cause() const {
    switch (const XML_Error code = XML_GetErrorCode(parser_.get())) {
      case XML_ERROR_NO_ELEMENTS:
      case XML_ERROR_UNCLOSED_TOKEN:
      case XML_ERROR_UNCLOSED_CDATA_SECTION:
        return "the XML document is truncated";
      case XML_ERROR_AMPLIFICATION_LIMIT_BREACH:
        return "entities expand past the limit of twice the document's size";
      default:
        return absl::StrCat("the XML is malformed: ", XML_ErrorString(code));
    }
  }

  void Refuse(absl::string_view cause) {
    StopAt(file_.ErrorAt(Offset(), cause));
  }

  void StopAt(const absl::Status& status) {
    if (status.ok()) return;
    status_.Update(status);
    XML_StopParser(parser_.get(), XML_FALSE);
  }

  const TextFile& file_;
  XmlVisitor& visitor_;
  const absl::string_view document_;
  Meter meter_;
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  std::vector<std::string> open_ = {""};
  std::vector<std::string> texts_ = {""};
  Prefixes prefixes_;
  bool has_outside_declarations_ = false;
  size_t declarations_start_ = 0;
  std::set<std::string, std::less<>> entity_names_ = {"amp", "apos", "gt", "lt",
                                                      "quot"};
  int entities_ = 0;
  absl::Status status_;
};

struct RootFinder : XmlVisitor {
  absl::Status Start(const XmlElement& element) override {
    root = std::string{element.name};
    return absl::CancelledError();
  }
  void End(absl::string_view, absl::string_view) override {}

  std::string root;
};

}  // namespace

absl::string_view XmlElement::operator[](absl::string_view attribute) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (attribute == pair[0]) return pair[1];
  }
  return "";
}

absl::Status WalkXml(const TextFile& file, XmlVisitor& visitor) {
  return Walker(file, visitor).Walk();
}

absl::StatusOr<std::string> XmlRoot(const TextFile& file) {
  RootFinder finder;
  const absl::Status status = WalkXml(file, finder);
  if (status.ok() || absl::IsCancelled(status)) return finder.root;
  return status;
}

}  // namespace boxcover::formats
