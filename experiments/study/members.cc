#include "experiments/study/members.h"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <set>
#include <string>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "api/errors.h"
#include "base/atomic_file.h"
#include "base/option_text.h"
#include "base/printable.h"
#include "base/status_macros.h"
#include "experiments/work/store.h"
#include "io/catalogue/catalogue.h"
#include "io/formats/encoding.h"
#include "io/formats/numpy/array.h"

namespace boxcover::experiments {
namespace {

namespace fs = std::filesystem;

// Links are kept, since a user who links files into folders means those as
// groups.
fs::path Absolute(const fs::path& path) {
  std::error_code error;
  const fs::path whole = fs::absolute(path, error);
  // After a link, ".." leads elsewhere than its letters say.
  const fs::path plain = std::ranges::count(whole, fs::path("..")) > 0
                             ? fs::weakly_canonical(whole, error)
                             : whole.lexically_normal();
  return plain.has_filename() ? plain : plain.parent_path();
}

std::string AsText(const fs::path& path) {
  return formats::IsUtf8(path.string()) ? path.string()
                                        : Printable(path.string());
}

bool IsStack(const fs::path& path) {
  if (!absl::EqualsIgnoreCase(path.extension().string(), ".npy")) return false;
  constexpr size_t kHeaderBytes = 256;
  std::string start(kHeaderBytes, ' ');
  std::ifstream file(path, std::ios::binary);
  start.resize(file.read(start.data(), std::ssize(start)).gcount());
  return formats::StartsStack(start);
}

bool IsResult(const fs::path& path) {
  const std::vector<std::string> pictures = PictureFiles();
  const std::string name = path.filename();
  return std::ranges::count(pictures, name) +
                 std::ranges::count(kResultFiles, name) >
             0 ||
         name == kSavedNetworks || name == "slurm";
}

class Lister {
 public:
  Lister(const proto::StudyRequest& request, const api::Context& context,
         fs::path top)
      : request_(request), context_(context), top_(std::move(top)) {}

  absl::Status Add(const fs::path& path) {
    std::error_code error;
    if (!seen_.insert(path).second ||
        fs::equivalent(path, request_.groups(), error))
      return absl::OkStatus();
    if (fs::is_directory(path, error)) return AddFolder(path);
    if (fs::is_regular_file(path, error) && IsStack(path))
      return AddStack(path);
    AddFile(path, path);
    return absl::OkStatus();
  }

  Members Finish() {
    if (depths_.size() > 1 && !request_.has_groups() &&
        !request_.has_group_depth()) {
      context_.observer->Note(absl::StrCat(
          "the files lie at several depths, and each folder is a group; ",
          OptionText("group_depth", std::max<size_t>(*depths_.begin(), 1)),
          " joins a folder with those inside it"));
    }
    return std::move(members_);
  }

 private:
  proto::Network& AddFile(const fs::path& place, const fs::path& file) {
    const fs::path name = place.lexically_relative(top_);
    const std::vector<fs::path> parts(name.begin(), name.end());
    depths_.insert(parts.size() - 1);
    const size_t depth = std::min<size_t>(
        parts.size() - 1,
        request_.has_group_depth() ? request_.group_depth() : parts.size());
    proto::Network& network = members_.emplace_back();
    network.set_name(AsText(name));
    network.set_file(file);
    network.set_group(AsText(depth == 0 ? top_.filename() : parts[depth - 1]));
    return network;
  }

  absl::Status AddFolder(const fs::path& folder) {
    std::error_code error;
    // A link may lead back to a folder that is being listed.
    const fs::path real = fs::canonical(folder, error);
    if (std::ranges::count(open_folders_, real) > 0) return absl::OkStatus();
    open_folders_.push_back(real);
    std::error_code ignored;
    const bool has_study = fs::exists(folder / kStudyFile, ignored);
    const bool holds_results =
        has_study || fs::equivalent(folder, request_.out(), ignored);
    for (fs::directory_iterator entry(folder, error), end;
         !error && entry != end; entry.increment(error)) {
      const fs::path& path = entry->path();
      if (path.filename().string()[0] == '.' || path.extension() == ".record")
        continue;
      if (!(holds_results && IsResult(path))) {
        BOXCOVER_RETURN_IF_ERROR(Add(path));
      } else if (!has_study && !fs::is_directory(path, ignored)) {
        return api::UsageError(absl::StrCat(
            path.string(),
            " may be a network, and a result would overwrite it; give ",
            OptionText("out"), " another folder"));
      }
    }
    open_folders_.pop_back();
    if (error)
      AddFile(folder, folder)
          .set_fault("the folder cannot be listed: " + error.message());
    return absl::OkStatus();
  }

  // Each matrix gets a file, so that the stack is read once, and not for each.
  absl::Status AddStack(const fs::path& path) {
    formats::TextFile file;
    file.name = path.filename();
    const absl::StatusOr<std::string> bytes =
        ReadWholeFile(path, context_.memory_bytes);
    const absl::StatusOr<formats::NpyArray> stack =
        bytes.ok() ? formats::NpyArray::Parse(file, *bytes, 3) : bytes.status();
    if (!stack.ok()) {
      AddFile(path, path).set_fault(std::string(stack.status().message()));
      return absl::OkStatus();
    }
    const fs::path folder = Absolute(request_.out()) / kSavedNetworks /
                            path.lexically_relative(top_);
    BOXCOVER_RETURN_IF_ERROR(MakeFolder(folder));
    for (uint64_t layer = 0; layer < stack->layers(); ++layer) {
      const fs::path copy = folder / absl::StrCat(layer, ".npy");
      BOXCOVER_RETURN_IF_ERROR(WriteFileAtomically(copy, stack->Layer(layer)));
      AddFile(path / absl::StrCat(layer), copy);
    }
    return absl::OkStatus();
  }

  const proto::StudyRequest& request_;
  const api::Context& context_;
  fs::path top_;
  std::set<fs::path> seen_;
  std::vector<fs::path> open_folders_;
  std::set<size_t> depths_;
  Members members_;
};

fs::path FolderOfAll(const std::vector<fs::path>& paths) {
  fs::path top;
  for (const fs::path& path : paths) {
    std::error_code error;
    const fs::path folder =
        fs::is_directory(path, error) ? path : path.parent_path();
    if (top.empty()) top = folder;
    while (std::ranges::mismatch(top, folder).in1 != top.end())
      top = top.parent_path();
  }
  return top;
}

}  // namespace

std::vector<std::string> PictureFiles() {
  std::vector<std::string> names;
  for (const char* figure : {"curves", "sweep", "groups"}) {
    for (const char* extension : {".svg", ".pdf", ".png", ".py"})
      names.push_back(absl::StrCat(figure, extension));
  }
  return names;
}

absl::StatusOr<Members> ListMembers(const proto::StudyRequest& request,
                                    const api::Context& context) {
  std::vector<fs::path> paths;
  std::set<std::string> of_catalogue;
  for (const std::string& path : request.paths()) {
    std::error_code error;
    if (!fs::exists(path, error) && FindInCatalogue(path) != nullptr) {
      of_catalogue.insert(path);
    } else {
      paths.push_back(Absolute(path));
    }
  }
  Lister lister(request, context, FolderOfAll(paths));
  for (const fs::path& path : paths) BOXCOVER_RETURN_IF_ERROR(lister.Add(path));
  Members members = lister.Finish();
  for (const std::string& name : of_catalogue) {
    proto::Network& network = members.emplace_back();
    network.set_name(name);
    network.set_catalogue(name);
    network.set_group("catalogue");
  }
  if (members.empty())
    return absl::NotFoundError("there is no network in " + request.paths(0));
  std::ranges::sort(members, {},
                    [](const proto::Network& each) -> const std::string& {
                      return each.name();
                    });
  return members;
}

Table MembersTable(const Members& members) {
  Table table({"name", "file", "catalogue", "group", "saved", "fault"});
  for (const proto::Network& each : members) {
    table.AddRow({TextCell(each.name()), TextCell(each.file()),
                  TextCell(each.catalogue()), TextCell(each.group()),
                  TextCell(""), TextCell(each.fault())});
  }
  return table;
}

Members MembersIn(const proto::StudyRequest& request) {
  constexpr int kCells = 6;
  Members members;
  for (int row = 0; row + kCells <= request.members_size(); row += kCells) {
    const auto cell = [&](int column) { return request.members(row + column); };
    proto::Network& network = members.emplace_back();
    network.set_name(AsText(cell(0)));
    if (!cell(1).empty()) network.set_file(Absolute(cell(1)));
    if (!cell(2).empty()) network.set_catalogue(cell(2));
    network.set_group(AsText(cell(3)));
    if (!cell(5).empty()) network.set_fault(cell(5));
    if (cell(4).empty()) continue;
    // The object's own zeros have been settled.
    proto::Reading& reading = *network.mutable_reading();
    reading.set_input_format("pajek");
    reading.set_zero_weights("keep");
    reading.set_decimal("point");
    if (cell(4) != "as asked") reading.set_lengths(cell(4));
  }
  return members;
}

}  // namespace boxcover::experiments
