// What base/ assumes of the system: syncing, control groups and other programs.

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdlib>
#include <deque>
#include <filesystem>
#include <fstream>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "base/atomic_file.h"
#include "base/control_groups.h"
#include "base/cores.h"
#include "base/duration_text.h"
#include "base/memory.h"
#include "base/printable.h"
#include "base/process.h"
#include "base/sha256.h"
#include "gtest/gtest.h"

namespace {

namespace fs = std::filesystem;

std::string calls;
// The error numbers with which the next calls of fsync end; 0 is success.
std::deque<int> sync_errors;
// Each call of fsync runs this first.
void (*before_sync)() = [] {};

}  // namespace

extern "C" int __real_rename(const char* from, const char* to);

extern "C" int __wrap_rename(const char* from, const char* to) {
  calls += "rename; ";
  return __real_rename(from, to);
}

extern "C" int __wrap_fsync(int descriptor) {
  before_sync();
  const fs::path path = absl::StrCat("/proc/self/fd/", descriptor);
  calls += fs::is_directory(path)
               ? absl::StrCat("sync ",
                              fs::read_symlink(path).filename().string(), "/; ")
               : absl::StrCat("sync ", fs::file_size(path), " bytes; ");
  if (sync_errors.empty()) return 0;
  errno = sync_errors.front();
  sync_errors.pop_front();
  return errno == 0 ? 0 : -1;
}

namespace boxcover {
namespace {

class ScratchFolder : public testing::Test {
 protected:
  ScratchFolder() { fs::create_directories(root_); }
  ~ScratchFolder() override { fs::remove_all(root_); }

  void Put(const std::string& path, const std::string& text) const {
    fs::create_directories(fs::path(root_ + path).parent_path());
    std::ofstream(root_ + path) << text;
  }

  const std::string root_ = testing::TempDir() + "/scratch";
};

class Syncing : public ScratchFolder {
 protected:
  Syncing() {
    Put("/file", "old");
    calls.clear();
    sync_errors.clear();
  }

  const std::string path_ = root_ + "/file";
};

TEST_F(Syncing, GoesFileThenRenameThenFolder) {
  ASSERT_TRUE(WriteFileAtomically(path_, "12345").ok());
  EXPECT_EQ(calls, "sync 5 bytes; rename; sync scratch/; ");
}

TEST_F(Syncing, FindsTheFolderOfALinkAndOfABareName) {
  Put("/other/file", "old");
  fs::create_symlink("other/file", root_ + "/link");
  const fs::path before = fs::current_path();
  fs::current_path(root_);
  EXPECT_TRUE(WriteFileAtomically("link", "1").ok());
  EXPECT_TRUE(WriteFileAtomically("new", "12").ok());
  fs::current_path(before);
  EXPECT_EQ(calls,
            "sync 1 bytes; rename; sync other/; sync 2 bytes; rename; sync "
            "scratch/; ");
}

TEST_F(Syncing, ThatFailsKeepsTheOldFile) {
  for (const int error : {EIO, ENOSPC, EDQUOT}) {
    sync_errors = {error};
    EXPECT_FALSE(WriteFileAtomically(path_, "new").ok());
    EXPECT_EQ(ReadWholeFile(path_).value(), "old");
    EXPECT_EQ(std::distance(fs::directory_iterator(root_), {}), 1);
  }
}

TEST_F(Syncing, OfTheFolderThatFailsIsReported) {
  sync_errors = {0, EIO};
  EXPECT_EQ(WriteFileAtomically(path_, "new").message(),
            "cannot write " + path_ + ": Input/output error");
}

TEST_F(Syncing, NeedNotBeSupported) {
  for (const int error : {EINVAL, ENOSYS, ENOTSUP}) {
    sync_errors = {error, error};
    EXPECT_TRUE(WriteFileAtomically(path_, absl::StrCat(error)).ok());
    EXPECT_EQ(ReadWholeFile(path_).value(), absl::StrCat(error));
  }
}

TEST_F(Syncing, IsRepeatedAfterASignal) {
  sync_errors = {EINTR};
  EXPECT_TRUE(WriteFileAtomically(path_, "1").ok());
  EXPECT_EQ(calls, "sync 1 bytes; sync 1 bytes; rename; sync scratch/; ");
}

// The signal goes to a thread that is not writing.
template <int kSignal>
void SignalAnotherThread() {
  std::thread([] { raise(kSignal); }).join();
}

TEST_F(Syncing, IsFinishedBeforeASignalEndsTheProcess) {
  for (const auto& [signal, send] :
       {std::pair(SIGINT, &SignalAnotherThread<SIGINT>),
        std::pair(SIGTERM, &SignalAnotherThread<SIGTERM>),
        std::pair(SIGHUP, &SignalAnotherThread<SIGHUP>)}) {
    const std::string content = absl::StrCat(signal);
    EXPECT_EXIT((std::signal(signal, SIG_DFL), before_sync = send,
                 WriteFileAtomically(path_, content).IgnoreError()),
                testing::KilledBySignal(signal), "");
    EXPECT_EQ(ReadWholeFile(path_).value(), content);
    EXPECT_EQ(std::distance(fs::directory_iterator(root_), {}), 1);
  }
}

TEST_F(Syncing, LeavesEachSignalToTheProgramsOwnHandler) {
  const auto write_and_count = [&] {
    static volatile std::sig_atomic_t heard = 0;
    std::signal(SIGINT, [](int) { heard = heard + 1; });
    std::signal(SIGHUP, SIG_IGN);
    before_sync = [] { raise(SIGINT), raise(SIGHUP); };
    WriteFileAtomically(path_, "new").IgnoreError();
    raise(SIGINT);
    _exit(heard);
  };
  EXPECT_EXIT(write_and_count(), testing::ExitedWithCode(3), "");
}

class ControlGroups : public ScratchFolder {
 protected:
  // `top` is the group that the folder `mount` shows.
  void Mount(const std::string& top, const std::string& mount,
             const std::string& type, const std::string& options) {
    absl::StrAppend(&mounts_, "33 32 0:30 ", top, " ", mount, " rw shared:9 - ",
                    type, " cgroup ", options, "\n");
    Put("/proc/self/mountinfo", mounts_);
  }
  void SetVersion1Quota(const std::string& folder, int quota) const {
    Put(folder + "/cpu.cfs_quota_us", absl::StrCat(quota, "\n"));
    Put(folder + "/cpu.cfs_period_us", "100000\n");
  }
  // Both return 0 if there is no limit.
  double Cores() const { return base::ProcessorQuotaCores(root_).value_or(0); }
  uint64_t Memory() const { return base::MemoryLimitBytes(root_).value_or(0); }

 private:
  std::string mounts_ = "23 1 254:0 / / rw - ext4 /dev/vda rw\n";
};

TEST_F(ControlGroups, OfVersion2TakeTheTightestAncestor) {
  Put("/proc/self/cgroup", "0::/a/b:c/d\n");
  Mount("/", "/sys/fs/cgroup", "cgroup2", "rw,nsdelegate");
  Put("/sys/fs/cgroup/a/b:c/d/cpu.max", "max 100000\n");
  Put("/sys/fs/cgroup/a/b:c/d/memory.max", "max\n");
  EXPECT_FALSE(base::ProcessorQuotaCores(root_));
  EXPECT_FALSE(base::MemoryLimitBytes(root_));
  Put("/sys/fs/cgroup/a/b:c/cpu.max", "400000 100000\n");
  Put("/sys/fs/cgroup/a/cpu.max", "75000 50000\n");
  Put("/sys/fs/cgroup/a/sibling/cpu.max", "1000 100000\n");
  Put("/sys/fs/cgroup/a/b:c/memory.max", "4096\n");
  Put("/sys/fs/cgroup/a/memory.max", "8192\n");
  EXPECT_EQ(Cores(), 1.5);
  EXPECT_EQ(Memory(), 4096);
}

TEST_F(ControlGroups, OfVersion1HaveAHierarchyForEachController) {
  Put("/proc/self/cgroup",
      "5:cpuset:/set\n4:memory:/m/n\n3:cpu,cpuacct:/a/b\n1:name=systemd:/\n0::/"
      "u\n");
  Mount("/", "/sys/fs/cgroup/unified", "cgroup2", "rw");
  Mount("/", "/sys/fs/cgroup/cpuset", "cgroup", "rw,cpuset");
  Mount("/", "/sys/fs/cgroup/cpu,cpuacct", "cgroup", "rw,cpu,cpuacct");
  Mount("/", "/sys/fs/cgroup/memory", "cgroup", "rw,memory");
  SetVersion1Quota("/sys/fs/cgroup/cpu,cpuacct/set", 1000);
  SetVersion1Quota("/sys/fs/cgroup/cpu,cpuacct/a/b", -1);
  Put("/sys/fs/cgroup/memory/m/n/memory.limit_in_bytes",
      "9223372036854771712\n");
  EXPECT_FALSE(base::ProcessorQuotaCores(root_));
  EXPECT_FALSE(base::MemoryLimitBytes(root_));
  SetVersion1Quota("/sys/fs/cgroup/cpu,cpuacct/a", 300000);
  Put("/sys/fs/cgroup/memory/m/memory.limit_in_bytes", "4096\n");
  EXPECT_EQ(Cores(), 3);
  EXPECT_EQ(Memory(), 4096);
}

TEST_F(ControlGroups, OfAContainerStartAtTheMount) {
  Put("/proc/self/cgroup", "3:cpuacct,cpu:/docker/abc\n");
  Mount("/docker/ab", "/another", "cgroup", "rw,cpuacct,cpu");
  Mount("/docker/abc", "/my\\040groups", "cgroup", "rw,cpuacct,cpu");
  SetVersion1Quota("/another", 1000);
  SetVersion1Quota("/my groups", 200000);
  SetVersion1Quota("/my groups/docker", 1000);
  SetVersion1Quota("/my groups/job", 50000);
  EXPECT_EQ(Cores(), 2);
  Put("/proc/self/cgroup", "3:cpuacct,cpu:/docker/abc/job\n");
  EXPECT_EQ(Cores(), 0.5);
}

TEST_F(ControlGroups, InANamespaceAreCalledTheRoot) {
  Put("/proc/self/cgroup", "0::/\n");
  Mount("/", "/sys/fs/cgroup", "cgroup2", "rw");
  Put("/sys/fs/cgroup/cpu.max", "200000 100000\n");
  Put("/sys/fs/cgroup/memory.max", "4096\n");
  EXPECT_EQ(Cores(), 2);
  EXPECT_EQ(Memory(), 4096);
}

TEST_F(ControlGroups, WithNoListedMountAreInTheUsualPlace) {
  EXPECT_FALSE(base::ProcessorQuotaCores(root_));
  Put("/proc/self/cgroup", "nonsense\n2:cpu:/docker/abc\n");
  SetVersion1Quota("/sys/fs/cgroup/cpu", 200000);
  EXPECT_EQ(Cores(), 2);
  Put("/sys/fs/cgroup/cpu/cpu.cfs_period_us", "0\n");
  EXPECT_FALSE(base::ProcessorQuotaCores(root_));
}

TEST(DurationText, TakesTheUnitThatSuitsIt) {
  EXPECT_EQ(DurationText(0.2), "1 s");
  EXPECT_EQ(DurationText(200), "3 min");
  EXPECT_EQ(DurationText(9000), "2.5 h");
  EXPECT_EQ(DurationText(2e6), "23 days");
}

TEST(Limits, TakeAnyArgument) {
  for (const int cores : {INT_MIN, 0, 1})
    EXPECT_EQ(CoresWithinQuota(cores), cores);
  EXPECT_GE(CoresWithinQuota(INT_MAX), 1);
  EXPECT_GT(DefaultMemoryBudget(), 0);
  EXPECT_EQ(FormatBytes(0), "0K");
  EXPECT_EQ(FormatBytes(UINT64_MAX), "16E");
  EXPECT_TRUE(CheckMemory({}, UINT64_MAX, UINT64_MAX).ok());
  EXPECT_TRUE(absl::IsResourceExhausted(CheckMemory("%s%n", UINT64_MAX, 0)));
}

TEST(Process, HidesVariablesByTheStartOfTheirNames) {
  setenv("BOXCOVER_HIDDEN_A", "a", 1);
  setenv("BOXCOVER_SHOWN", "b", 1);
  ProcessRequest request = {
      {"sh", "-c", "printf %s $BOXCOVER_HIDDEN_A$BOXCOVER_SHOWN"}};
  EXPECT_EQ(RunProcess(request).value().output, "ab");
  request.hidden_variable_prefix = "BOXCOVER_HIDDEN_";
  EXPECT_EQ(RunProcess(request).value().output, "b");
}

TEST(Process, IsKilledWhenItWritesTooMuch) {
  EXPECT_EQ(RunProcess({.argv = {"printf", "123"}, .max_output_bytes = 3})
                .value()
                .output,
            "123");
  EXPECT_TRUE(absl::IsOutOfRange(
      RunProcess({.argv = {"yes"}, .max_output_bytes = 3}).status()));
}

TEST(Process, KeepsTheEndOfLongErrors) {
  EXPECT_EQ(RunProcess(
                {.argv = {"sh", "-c", "seq 100000 >&2"}, .max_output_bytes = 7})
                .value()
                .errors,
            "100000\n");
}

TEST(Process, PassesTextAndCapturesBothStreams) {
  const ProcessResult result =
      RunProcess({.argv = {"sh", "-c", "cat; pwd; printf %s \"$0\" >&2; exit 3",
                           "$(a) b"},
                  .folder = "/",
                  .input = std::string(1 << 20, 'x')})
          .value();
  EXPECT_EQ(result.exit_status, 3);
  EXPECT_TRUE(result.output == std::string(1 << 20, 'x') + "/\n");
  EXPECT_EQ(result.errors, "$(a) b");
}

TEST(Process, NamesAProgramThatCannotStartInAnyFolder) {
  for (const std::string folder : {"", "/"}) {
    EXPECT_TRUE(absl::IsNotFound(
        RunProcess({{"boxcover-no-such-program"}, folder}).status()));
    EXPECT_TRUE(
        absl::IsPermissionDenied(RunProcess({{"/dev/null"}, folder}).status()));
    EXPECT_EQ(
        RunProcess({{"sh", "-c", "exit 127"}, folder}).value().exit_status,
        127);
  }
}

TEST(Printable, SpellsOutWhatCouldSteerATerminal) {
  EXPECT_EQ(Printable("\x1b[1m\x7f\n"), R"(\x1b[1m\x7f\x0a)");
  EXPECT_EQ(
      Printable(
          "\xc2\x9b \xe2\x80\xae \xe2\x80\xac \xe2\x80\xa8 \xf3\xa0\x80\x81"),
      R"(\u009b \u202e \u202c \u2028 \U000e0001)");
  EXPECT_EQ(Printable("\x9b \xc0\x9b \xed\xa0\x80 \xe2\x80"),
            R"(\x9b \xc0\x9b \xed\xa0\x80 \xe2\x80)");
  EXPECT_EQ(Printable("Ångström 東京 ℓ\n", /*keep_lines=*/true),
            "Ångström 東京 ℓ\n");
}

TEST(Sha256, GivesTheExampleOfFips180) {
  EXPECT_EQ(Sha256("abc"),
            "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

}  // namespace
}  // namespace boxcover
