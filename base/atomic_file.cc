#include "base/atomic_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <filesystem>
#include <system_error>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "base/deferred_signals.h"
#include "base/large_pages.h"
#include "base/memory.h"
#include "base/status_macros.h"

namespace boxcover {
namespace {

namespace fs = std::filesystem;

absl::Status FileError(absl::string_view verb, const std::string& path,
                       int error) {
  return {absl::ErrnoToStatusCode(error),
          absl::StrCat("cannot ", verb, " ", path, ": ",
                       std::generic_category().message(error))};
}

// Where a path leads once its links are followed.
struct Destination {
  fs::path file;
  int descriptor = -1;  // Set if the path names one, as /dev/stdout does.
  bool is_device_or_pipe = false;
  int permissions = -1;  // Set if there is a file to replace.
};

absl::StatusOr<Destination> FindDestination(const std::string& path) {
  constexpr int kMaxLinks = 40;
  if (path.empty()) return FileError("write", "a file with no name", ENOENT);
  Destination found{.file = path};
  std::error_code error;
  for (int links = 0; fs::is_symlink(found.file, error); ++links) {
    if (links == kMaxLinks) return FileError("write", path, ELOOP);
    const fs::path folder = found.file.parent_path();
    if (fs::equivalent(folder, "/dev/fd", error) &&
        absl::SimpleAtoi(found.file.filename().string(), &found.descriptor)) {
      return found;
    }
    found.file = folder / fs::read_symlink(found.file, error);
  }
  if (struct stat old{}; stat(found.file.c_str(), &old) == 0) {
    if (S_ISDIR(old.st_mode)) return FileError("write", path, EISDIR);
    if (access(found.file.c_str(), W_OK) != 0) {
      return FileError("write", path, errno);
    }
    found.is_device_or_pipe = !S_ISREG(old.st_mode);
    found.permissions = static_cast<int>(old.st_mode & 0777);
  } else if (errno != ENOENT) {
    return FileError("write", path, errno);
  }
  return found;
}

// Returns the new file's descriptor, or -1 with errno set.
int CreateBeside(const fs::path& file, std::string& name) {
  static std::atomic<uint64_t> serial = 0;
  while (true) {
    name = file.parent_path() /
           absl::StrCat(".boxcover-", getpid(), "-", serial++, ".part");
    const int created =
        open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (created >= 0 || errno != EEXIST) return created;
  }
}

// The functions from here to Replace return an error number, or 0 on success.
int WriteAll(int descriptor, absl::string_view content) {
  while (!content.empty()) {
    const ssize_t written = write(descriptor, content.data(), content.size());
    if (written < 0 && errno != EINTR) return errno;
    if (written > 0) content.remove_prefix(written);
  }
  return 0;
}

int Sync(int descriptor) {
  while (fsync(descriptor) != 0) {
    // Some network and FUSE file systems cannot sync, and say so with these.
    if (errno == EINVAL || errno == ENOSYS || errno == ENOTSUP) return 0;
    if (errno != EINTR) return errno;
  }
  return 0;
}

// A rename is stored in the folder, so syncing the file does not make it last.
int SyncFolderOf(const fs::path& file) {
  const fs::path folder = file.has_parent_path() ? file.parent_path() : ".";
  const int descriptor =
      open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  // A user may be allowed to write to a folder but not to open it.
  if (descriptor < 0) return errno == EACCES ? 0 : errno;
  const int error = Sync(descriptor);
  close(descriptor);
  return error;
}

int WriteAndClose(int descriptor, absl::string_view content, bool sync) {
  if (descriptor < 0) return errno;
  int error = WriteAll(descriptor, content);
  if (error == 0 && sync) error = Sync(descriptor);
  return close(descriptor) != 0 && error == 0 ? errno : error;
}

int Replace(const Destination& to, absl::string_view content) {
  const DeferredSignals until_it_is_gone;
  std::string beside;
  const int descriptor = CreateBeside(to.file, beside);
  if (descriptor < 0) return errno;
  if (to.permissions >= 0) fchmod(descriptor, to.permissions);
  int error = WriteAndClose(descriptor, content, /*sync=*/true);
  if (error == 0 && rename(beside.c_str(), to.file.c_str()) != 0) error = errno;
  if (error != 0) {
    unlink(beside.c_str());
    return error;
  }
  return SyncFolderOf(to.file);
}

}  // namespace

absl::Status WriteFileAtomically(const std::string& path,
                                 absl::string_view content) {
  BOXCOVER_ASSIGN_OR_RETURN(const Destination to, FindDestination(path));
  int error = 0;
  if (to.descriptor >= 0) {
    error = WriteAll(to.descriptor, content);
  } else if (to.is_device_or_pipe) {
    error = WriteAndClose(open(to.file.c_str(), O_WRONLY | O_CLOEXEC), content,
                          /*sync=*/false);
  } else {
    error = Replace(to, content);
  }
  return error == 0 ? absl::OkStatus() : FileError("write", path, error);
}

absl::Status CheckWritable(const std::string& path) {
  BOXCOVER_ASSIGN_OR_RETURN(const Destination to, FindDestination(path));
  if (to.descriptor >= 0 || to.is_device_or_pipe) return absl::OkStatus();
  const DeferredSignals until_it_is_gone;
  std::string beside;
  const int descriptor = CreateBeside(to.file, beside);
  if (descriptor < 0) return FileError("write", path, errno);
  close(descriptor);
  unlink(beside.c_str());
  return absl::OkStatus();
}

void AppendWithin(uint64_t most, absl::string_view block,
                  std::string& content) {
  const size_t size = content.size() + block.size();
  if (size > content.capacity())
    base::ReserveLargePages(content,
                            size > most / 4 ? std::max(most, size) : size);
  content.append(block.data(), block.size());
}

absl::StatusOr<std::string> ReadWholeFile(const std::string& path,
                                          uint64_t memory_bytes) {
  const std::string name = InputName(path);
  const int descriptor = path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                     : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return FileError("read", name, errno);
  const absl::Cleanup close_file = [descriptor] { close(descriptor); };

  const std::string task = absl::StrCat("reading ", name);
  std::string content;
  if (struct stat file{}; fstat(descriptor, &file) == 0) {
    if (S_ISDIR(file.st_mode)) return FileError("read", name, EISDIR);
    BOXCOVER_RETURN_IF_ERROR(CheckMemory(task, file.st_size, memory_bytes));
    base::ReserveLargePages(content, file.st_size);
  }
  char block[1 << 16];
  while (true) {
    const ssize_t count = read(descriptor, block, sizeof block);
    if (count == 0) return content;
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) return FileError("read", name, errno);
    BOXCOVER_RETURN_IF_ERROR(
        CheckMemory(task, content.size() + count, memory_bytes));
    AppendWithin(memory_bytes, {block, static_cast<size_t>(count)}, content);
  }
}

}  // namespace boxcover
