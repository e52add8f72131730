#include "base/process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <filesystem>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/status_macros.h"

namespace boxcover {
namespace {

// The shell that starts a program in another folder has this name in its
// errors.
constexpr char kFolderChanger[] = "boxcover-cd";

// Owns a file descriptor.
class Descriptor {
 public:
  // Moves `opened` above the standard descriptors, whose numbers it may have
  // taken if the caller has closed those.
  explicit Descriptor(int opened)
      : number_(fcntl(opened, F_DUPFD_CLOEXEC, STDERR_FILENO + 1)) {
    if (opened >= 0) close(opened);
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { Close(); }

  int number() const { return number_; }

  void Close() {
    if (number_ >= 0) close(number_);
    number_ = -1;
  }

  // Leaves the position at the start, for the child to read from.
  bool Fill(const std::string& text) const {
    for (size_t done = 0; done < text.size();) {
      const ssize_t count =
          pwrite(number_, text.data() + done, text.size() - done,
                 static_cast<off_t>(done));
      if (count < 0) return false;
      done += count;
    }
    return true;
  }

  // Appends what one read gives, and closes the descriptor at its end.
  void ReadSome(std::string& text) {
    char block[1 << 16];
    const ssize_t count = read(number_, block, sizeof block);
    if (count > 0) text.append(block, count);
    if (count == 0 || (count < 0 && errno != EINTR)) Close();
  }

 private:
  int number_;
};

// Neither end is open if the system had no pipe to give.
struct Pipe {
  static Pipe Open() {
    int ends[2] = {-1, -1};
    if (pipe2(ends, O_CLOEXEC) != 0) return {Descriptor(-1), Descriptor(-1)};
    return {Descriptor(ends[0]), Descriptor(ends[1])};
  }

  Descriptor reading;
  Descriptor writing;
};

std::vector<char*> EnvironmentWithout(const std::string& prefix) {
  std::vector<char*> kept;
  for (char** entry = environ; entry != nullptr && *entry != nullptr; ++entry) {
    if (prefix.empty() || !absl::StartsWith(*entry, prefix)) {
      kept.push_back(*entry);
    }
  }
  kept.push_back(nullptr);
  return kept;
}

// `streams` become the child's standard input, output and error. It joins any
// process `group`, or starts one if that is 0. Returns an error number, or 0.
int Spawn(const ProcessRequest& request, const int (&streams)[3],
          std::optional<pid_t> group, pid_t& child) {
  posix_spawn_file_actions_t actions;
  posix_spawnattr_t attributes;
  posix_spawn_file_actions_init(&actions);
  posix_spawnattr_init(&attributes);
  const absl::Cleanup destroy = [&] {
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
  };
  for (int i = 0; i < 3; ++i) {
    const int error = posix_spawn_file_actions_adddup2(&actions, streams[i], i);
    if (error != 0) return error;
  }
  // The child must not inherit an ignored SIGPIPE.
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGPIPE);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setpgroup(&attributes, group.value_or(0));
  posix_spawnattr_setflags(
      &attributes, POSIX_SPAWN_SETSIGDEF | (group ? POSIX_SPAWN_SETPGROUP : 0));

  std::vector<std::string> arguments = request.argv;
  if (!request.folder.empty()) {
    // Before glibc 2.29, posix_spawn cannot change the folder.
    arguments.insert(
        arguments.begin(),
        {"/bin/sh", "-c", R"(CDPATH= cd -P -- "$1" && shift && exec "$@")",
         kFolderChanger, request.folder});
  }
  std::vector<char*> argv(arguments.size() + 1, nullptr);
  for (size_t i = 0; i < arguments.size(); ++i) argv[i] = arguments[i].data();
  return posix_spawnp(
      &child, argv[0], &actions, &attributes, argv.data(),
      EnvironmentWithout(request.hidden_variable_prefix).data());
}

// A process that SIGKILL ends can do nothing more. So a guard in the program's
// group waits for `lifeline` to close, and then kills the group.
int SpawnGuard(const Pipe& lifeline, pid_t group, pid_t& guard) {
  const int end = lifeline.reading.number();
  return Spawn(
      {{"/bin/sh", "-c", "trap '' HUP INT QUIT TERM; read -r _; kill -KILL 0"}},
      {end, end, end}, group, guard);
}

// Returns the exit status, as a shell gives it.
absl::StatusOr<int> WaitFor(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) return absl::ErrnoToStatus(errno, "cannot wait");
  }
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

// Reads until the child has ended, but leaves it to be waited for. What it has
// started may hold the pipes open after that.
absl::Status ReadWithinLimits(const ProcessRequest& request, pid_t child,
                              Descriptor& output, Descriptor& errors,
                              ProcessResult& result) {
  constexpr int kMillisecondsBetweenLooks = 20;
  const std::string& program = request.argv.front();
  const size_t most = request.max_output_bytes;
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  while (true) {
    siginfo_t ended = {};
    const bool has_ended =
        waitid(P_PID, child, &ended, WEXITED | WNOHANG | WNOWAIT) != 0 ||
        ended.si_pid != 0;
    if (has_ended && request.time_limit) kill(-child, SIGKILL);
    const bool is_closed = output.number() < 0;
    const bool is_last = has_ended && (is_closed || request.time_limit);
    pollfd pipes[] = {{output.number(), POLLIN, 0},
                      {errors.number(), POLLIN, 0}};
    // Once the output is closed, the end is near.
    const int wait = is_last ? 0 : is_closed ? 1 : kMillisecondsBetweenLooks;
    if (poll(pipes, 2, wait) == 0 && is_last) return absl::OkStatus();
    if (pipes[0].revents != 0) output.ReadSome(result.output);
    if (pipes[1].revents != 0) errors.ReadSome(result.errors);
    if (result.errors.size() > most)
      result.errors.erase(0, result.errors.size() - most);
    if (result.output.size() > most) {
      return absl::OutOfRangeError(
          absl::StrCat(program, " wrote more than ", most, " bytes"));
    }
    if (request.cancel && request.cancel())
      return absl::CancelledError("interrupted");
    if (request.time_limit &&
        std::chrono::duration<double>(Clock::now() - start).count() >
            *request.time_limit) {
      return absl::DeadlineExceededError(absl::StrCat(
          program, " had not ended after ", *request.time_limit, " s"));
    }
  }
}

}  // namespace

absl::StatusOr<ProcessResult> RunProcess(const ProcessRequest& request) {
  if (request.argv.empty()) {
    return absl::InvalidArgumentError("there is no program to run");
  }
  const std::string& program = request.argv.front();
  const std::string failure = absl::StrCat("cannot run ", program);
  absl::Status missing =
      absl::NotFoundError(absl::StrCat(program, " is not installed"));
  if (std::error_code ignored;
      !request.folder.empty() &&
      !std::filesystem::is_directory(request.folder, ignored)) {
    return absl::FailedPreconditionError(
        absl::StrCat(failure, ": there is no folder ", request.folder));
  }
  Pipe output = Pipe::Open(), errors = Pipe::Open();
  const Pipe lifeline = Pipe::Open();
  // A file in memory never makes the caller wait for the child to read.
  const Descriptor input(memfd_create("boxcover", MFD_CLOEXEC));
  if (!input.Fill(request.input)) return absl::ErrnoToStatus(errno, failure);
  pid_t child = 0, guard = 0;
  if (const int error = Spawn(
          request,
          {input.number(), output.writing.number(), errors.writing.number()},
          request.time_limit ? std::optional(0) : std::nullopt, child);
      error != 0) {
    return error == ENOENT ? missing : absl::ErrnoToStatus(error, failure);
  }
  output.writing.Close();
  errors.writing.Close();

  ProcessResult result;
  const int unguarded =
      request.time_limit ? SpawnGuard(lifeline, child, guard) : 0;
  absl::Status status = unguarded != 0
                            ? absl::ErrnoToStatus(unguarded, failure)
                            : ReadWithinLimits(request, child, output.reading,
                                               errors.reading, result);
  if (!status.ok()) {
    if (request.time_limit) kill(-child, SIGKILL);
    kill(child, SIGKILL);
  }
  if (guard != 0) status.Update(WaitFor(guard).status());
  const absl::StatusOr<int> exit_status = WaitFor(child);
  BOXCOVER_RETURN_IF_ERROR(status);
  BOXCOVER_ASSIGN_OR_RETURN(result.exit_status, exit_status);
  if (absl::StartsWith(result.errors, kFolderChanger)) {
    // A shell's statuses for a program that it cannot find, and cannot run.
    if (result.exit_status == 127) return missing;
    if (result.exit_status == 126) return absl::ErrnoToStatus(EACCES, failure);
  }
  return result;
}

}  // namespace boxcover
