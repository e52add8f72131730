// Archives, tables and whole-file writes.

#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <map>

#include "base/atomic_file.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "io/formats/csv.h"
#include "io/formats/text_file.h"
#include "tests/io/formats/reading.h"

namespace boxcover {
namespace {

namespace fs = std::filesystem;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

// The format "raw" compresses one file, with no archive around it.
std::string Compress(const char* format, const char* filter,
                     const std::map<std::string, std::string>& files) {
  std::string compressed(1 << 20, '\0');
  size_t size = 0;
  archive* const writer = archive_write_new();
  // Choosing them by libarchive's own names would link every writer it has.
  const std::map<std::string, int (*)(archive*)> setters = {
      {"raw", archive_write_set_format_raw},
      {"ustar", archive_write_set_format_ustar},
      {"zip", archive_write_set_format_zip},
      {"bzip2", archive_write_add_filter_bzip2},
      {"gzip", archive_write_add_filter_gzip},
      {"xz", archive_write_add_filter_xz},
      {"zstd", archive_write_add_filter_zstd}};
  setters.at(format)(writer);
  if (filter != nullptr) setters.at(filter)(writer);
  archive_write_set_bytes_in_last_block(writer, 1);
  archive_write_open_memory(writer, compressed.data(), compressed.size(),
                            &size);
  for (const auto& [name, text] : files) {
    archive_entry* const entry = archive_entry_new();
    archive_entry_set_pathname(entry, name.c_str());
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, static_cast<la_int64_t>(text.size()));
    archive_write_header(writer, entry);
    archive_write_data(writer, text.data(), text.size());
    archive_entry_free(entry);
  }
  archive_write_free(writer);
  return compressed.substr(0, size);
}

TEST(Archives, AreReadWholeOrNotAtAll) {
  for (const char* filter : {"gzip", "bzip2", "xz", "zstd"}) {
    SCOPED_TRACE(filter);
    const std::string compressed =
        Compress("raw", filter, {{"f", "1 2\n2 3\n"}});
    EXPECT_EQ(Read(compressed), "1-2 2-3");
    EXPECT_EQ(Read(compressed + Compress("raw", filter, {{"f", "3 4\n"}})),
              "1-2 2-3 3-4");
    for (size_t size = 1; size < compressed.size(); ++size) {
      EXPECT_THAT(Read(compressed.substr(0, size)), StartsWith("error"))
          << size;
    }
  }
  const std::string zip = Compress("zip", nullptr, {{"f", "1 2\n"}});
  EXPECT_EQ(Read(zip), "1-2");
  EXPECT_THAT(Read(zip.substr(0, zip.size() - 30)), HasSubstr("truncated"));
}

TEST(Archives, GzipChecksumIsChecked) {
  std::string compressed = Compress("raw", "gzip", {{"f", "1 2\n"}});
  compressed[compressed.size() - 8] ^= 1;
  EXPECT_THAT(Read(compressed), HasSubstr("damaged"));
}

TEST(Archives, GiveTheirOneNetwork) {
  EXPECT_EQ(Read(Compress("raw", "gzip", {{"f", "1 2 3\n"}}), "f.adjlist.gz"),
            "1-2 1-3");
  EXPECT_EQ(Read(Compress("zip", nullptr,
                          {{"a.txt", "About it"},
                           {"a.adjlist", "1 2 3"},
                           {"__MACOSX/._a.adjlist", "x"}})),
            "1-2 1-3");
  EXPECT_EQ(Read(Compress(
                "ustar", "bzip2",
                {{"a/README.a", "x"}, {"a/meta.a", "x"}, {"a/out.a", "1 2"}})),
            "1-2");
  const std::string two =
      Compress("zip", nullptr, {{"a.csv", "1,2"}, {"b.csv", "3,4"}});
  EXPECT_THAT(Read(two), HasSubstr("--member"));
  EXPECT_EQ(Read(two, "f", {.member = "b.csv"}), "3-4");
  EXPECT_THAT(Read(Compress("zip", nullptr, {{"[Content_Types].xml", "x"}})),
              HasSubstr("as CSV"));
}

TEST(Archives, PreferTheExtensionsOfNetworks) {
  for (const std::string extension :
       {"adjlist", "edgelist", "edges", "gexf", "gml", "graph", "graphml",
        "metis", "mtx", "net", "paj", "sif"}) {
    const std::string zip =
        Compress("zip", nullptr,
                 {{"a", "x"}, {"a.txt", "x"}, {"b." + extension, "1 2"}});
    EXPECT_EQ(Read(zip, "f", {.format = "edgelist"}), "1-2") << extension;
  }
}

std::string Zip(const std::map<std::string, std::string>& files) {
  return Compress("zip", nullptr, files);
}

TEST(Archives, ACutBetweenStreamsOrMembersIsSeen) {
  for (const char* filter : {"gzip", "bzip2", "xz", "zstd"}) {
    const std::string stream = Compress("raw", filter, {{"f", "1 2\n"}});
    for (size_t size = 1; size < stream.size(); ++size) {
      EXPECT_THAT(Read(stream + stream.substr(0, size)), HasSubstr("truncated"))
          << filter << size;
    }
    for (size_t size = 6; size < stream.size(); ++size) {
      EXPECT_THAT(Read(stream.substr(0, size)), HasSubstr("truncated"))
          << filter << size;
    }
  }
  const std::string tar =
      Compress("ustar", nullptr, {{"a.txt", "1 2\n"}, {"b.edges", "3 4\n"}});
  EXPECT_EQ(Read(tar), "3-4");
  for (const size_t size : {1024, 1100, 1536, 2048})
    EXPECT_THAT(Read(tar.substr(0, size)), HasSubstr("truncated")) << size;
}

TEST(Archives, NameAMethodThatIsNotRead) {
  // The method is at offset 8 of a member's header, and 10 of the directory's.
  std::string zip = Zip({{"f", "1 2\n"}});
  zip[8] = zip[zip.rfind("PK\1\2") + 10] = 9;
  EXPECT_THAT(Read(zip), HasSubstr("Deflate64"));
  // This frame has a window of 1 GiB, and one raw block of four bytes.
  const std::string frame("\x28\xB5\x2F\xFD\x00\xA0\x21\x00\x00", 9);
  EXPECT_THAT(Read(frame + "1 2\n"), HasSubstr("--long"));
}

TEST(Archives, ATableIsNotPassedOverForItsName) {
  EXPECT_THAT(Read(Zip({{"licensees.csv", "a,b"}, {"about.txt", "c d"}})),
              HasSubstr("\"about.txt\", \"licensees.csv\""));
  EXPECT_EQ(Read(Zip({{"LICENSE", "free use"}, {"net.txt", "c d"}})), "c-d");
}

TEST(Archives, ATableOfNodesIsReadOrNamed) {
  EXPECT_EQ(Read(Zip({{"edges.csv", "# source, target\n0,1\n1,2\n"},
                      {"gprops.csv", "# prop_name, value\nname,x\n"},
                      {"nodes.csv", "# index, name\n0,a\n1,b\n2,c\n3,d\n"}})),
            "0-1 1-2 3");
  const std::string tables = Zip(
      {{"edges.csv", "Source,Target\na,b\n"}, {"nodes.csv", "Id\na\nb\nc\n"}});
  EXPECT_THAT(Read(tables), HasSubstr("only in \"nodes.csv\""));
  EXPECT_EQ(Read(tables, "f", {.member = "edges.csv"}), "a-b");
}

TEST(Archives, OtherProgramsDocumentsAreNamed) {
  const auto read = [](const char* first, const char* second) {
    return Read(Zip({{first, "1 2"}, {second, "3 4"}}));
  };
  EXPECT_THAT(read("mimetype", "content.xml"), HasSubstr(".ods"));
  EXPECT_THAT(read("Project_xml", "Workspace_1_xml"), HasSubstr("Gephi"));
  EXPECT_THAT(read("CytoscapeSession-1/3.0.0.version", "x.sif"),
              HasSubstr("Cytoscape"));
  EXPECT_THAT(read("arr_0.npy", "arr_1.npy"), HasSubstr("--member"));
  EXPECT_THAT(read("stops.txt", "stop_times.txt"), HasSubstr("GTFS"));
  EXPECT_THAT(read("g/data.pkl", "g/version"), HasSubstr("PyTorch"));
}

TEST(Archives, AWorkbookStaysAsItIs) {
  const std::string workbook =
      Zip({{"[Content_Types].xml", "x"}, {"xl/workbook.xml", "x"}});
  EXPECT_EQ(formats::OpenFile("f", workbook, {1 << 20}).value().text, workbook);
}

TEST(Archives, StopAtTheMemoryBudget) {
  for (const char* filter : {"gzip", "zstd"}) {
    EXPECT_THAT(
        Read(Compress("raw", filter, {{"f", std::string(4 << 20, '\n')}}), "f",
             {.memory_bytes = 1 << 20}),
        HasSubstr("unpacking it needs more than the memory budget"));
  }
}

class Files : public testing::Test {
 protected:
  Files() { fs::create_directory(folder_); }
  ~Files() override { fs::remove_all(folder_); }

  std::vector<CsvRow> Table(const std::string& text) {
    EXPECT_TRUE(WriteFileAtomically(path_, text).ok());
    return ReadCsv(path_, 1 << 20).value();
  }
  size_t CountFiles() const {
    return std::distance(fs::directory_iterator(folder_), {});
  }

  const std::string folder_ = testing::TempDir() + "/files";
  const std::string path_ = folder_ + "/file";
};

TEST_F(Files, NamesSurviveCsvAndTheFormulaGuard) {
  for (const std::string name :
       {"a",    "a,b",  "a;b", "\"",     "\\\"", " a ", "#a",
        "=1+1", "@a",   "-a",  "-3",     "+3",   "'",   "'a",
        "'=a",  "''=a", "\ta", "a\r\nb", "中文", "(a"}) {
    const std::string field = CsvField(GuardFormula(name));
    for (const std::string& text :
         {"node\n" + field, "node,box\n" + field + ",1\n"}) {
      EXPECT_EQ(UnguardFormula(Table(text).at(1).fields.at(0)), name);
    }
  }
  EXPECT_EQ(GuardFormula("=1+1"), "'=1+1");
  EXPECT_EQ(GuardFormula("-1+1"), "'-1+1");
  EXPECT_EQ(GuardFormula("-3.5"), "-3.5");
}

TEST_F(Files, CsvMayComeFromASpreadsheet) {
  const std::vector<CsvRow> records =
      Table("\xEF\xBB\xBFnode;box;\r\n;;\r\n#1, a;2;\r\n");
  ASSERT_EQ(records.size(), 2);
  EXPECT_EQ(records[1].line, 3);
  EXPECT_THAT(records[1].fields, ElementsAre("#1, a", "2"));
}

TEST_F(Files, AFailedWriteLeavesTheOldFile) {
  ASSERT_TRUE(WriteFileAtomically(path_, "old").ok());
  rlimit limit{};
  getrlimit(RLIMIT_FSIZE, &limit);
  const rlimit small = {10, limit.rlim_max};
  std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  const absl::Status status = WriteFileAtomically(path_, std::string(100, 'x'));
  setrlimit(RLIMIT_FSIZE, &limit);
  EXPECT_FALSE(status.ok());
  EXPECT_EQ(ReadWholeFile(path_).value(), "old");
  EXPECT_EQ(CountFiles(), 1);
}

TEST_F(Files, LinksPipesAndDescriptorsAreNotReplaced) {
  fs::create_symlink("file", folder_ + "/link");
  ASSERT_TRUE(WriteFileAtomically(folder_ + "/link", "a").ok());
  EXPECT_TRUE(fs::is_symlink(folder_ + "/link"));

  const int appending = open(path_.c_str(), O_WRONLY | O_APPEND);
  EXPECT_TRUE(
      WriteFileAtomically(absl::StrCat("/dev/fd/", appending), "b").ok());
  close(appending);
  EXPECT_EQ(ReadWholeFile(path_).value(), "ab");

  const std::string pipe = folder_ + "/pipe";
  ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
  const int reading = open(pipe.c_str(), O_RDONLY | O_NONBLOCK);
  EXPECT_TRUE(WriteFileAtomically(pipe, "c").ok());
  char received = 0;
  EXPECT_EQ(read(reading, &received, 1), 1);
  EXPECT_EQ(received, 'c');
  close(reading);
}

TEST_F(Files, CheckWritableLeavesNothing) {
  EXPECT_TRUE(CheckWritable(path_).ok());
  EXPECT_FALSE(CheckWritable(folder_).ok());
  EXPECT_FALSE(CheckWritable(folder_ + "/missing/file").ok());
  EXPECT_EQ(CountFiles(), 0);
}

}  // namespace
}  // namespace boxcover
