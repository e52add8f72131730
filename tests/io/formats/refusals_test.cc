// Files that must be refused, each with the line and cause to be named.

#include <sys/resource.h>
#include <unistd.h>

#include <climits>
#include <filesystem>
#include <fstream>

#include "absl/base/config.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "io/formats/records.h"
#include "tests/io/formats/reading.h"

namespace boxcover {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

struct Refusal {
  std::string text;
  int line;  // 0 if the error is about the whole file.
  const char* cause;
  const char* name = "f";
  ReadOptions options = {};
};

void ExpectRefusals(const std::vector<Refusal>& refusals) {
  for (const auto& [text, line, cause, name, options] : refusals) {
    SCOPED_TRACE(text.substr(0, 200));
    const std::string result = Read(text, name, options);
    EXPECT_THAT(result, StartsWith(absl::StrCat(
                            "error: ", name,
                            line > 0 ? absl::StrCat(":", line) : "", ": ")));
    EXPECT_THAT(result, HasSubstr(cause));
  }
}

std::string Repeated(absl::string_view text, int times) {
  std::string repeated;
  for (int i = 0; i < times; ++i) absl::StrAppend(&repeated, text);
  return repeated;
}

TEST(Refusals, WhatIsNoNetwork) {
  ExpectRefusals({
      {"", 0, "empty"},
      {"\xEF\xBB\xBF \r\n", 0, "empty"},
      {"# nothing\n", 0, "only comments"},
      {"source,target\n", 0, "no edges"},
      {"graph [ ]", 0, "no nodes"},
      {"<graphml><node><graphml><graph/></graphml></node></graphml>", 0,
       "no nodes"},
      {"\n<!DOCTYPE html>\n<html>", 1, "web page"},
      {"<?xml version='1.0'?><html/>", 1, "web page"},
      {"version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n", 1,
       "Git LFS"},
      {"\xD0\xCF\x11\xE0\xA1\xB1", 1, "as CSV"},
      {std::string("1 2\n3 4\n5 6\n7 8\n9 10\n\0\0", 23), 6, "binary"},
      {"{\"nodes\": [], \"links\": []}", 0, "no nodes"},
      {"graph G {\na -- b;\n}\n", 1, "DOT"},
      {"<svg/>", 1, "neither GraphML nor GEXF"},
  });
}

TEST(Refusals, BrokenRecords) {
  ExpectRefusals({
      {"1 2\r\n3\r\n4 5\r\n", 2, "one end"},
      {"a,b\nb,c\n,d\n", 3, "one end", "f", {.missing = "none"}},
      {"a,b\nb,c\n,d\n", 0, "missing end", "f", {.strict = true}},
      {"a\tb\t1\nb\t\t1\nb\tc\t1\n", 0, "missing end", "f", {.strict = true}},
      {"1 2 1\n2 4 1\n3", 3, "one end"},
      {"a b {}\nc {}\n", 2, "one end"},
      {Repeated("1 2\n", 900) + "3\n", 901, "one end"},
      {"a,b\n\"c,d\ne,f\n", 2, "never closed"},
      {"a,b\n", 0, "--columns names \"x\"", "f", {.columns = "x,b"}},
      {"a,b\n", 1, "one end", "f", {.columns = "1,3"}},
      {"a pp b\nc pp\n", 2, "SIF", "f.sif"},
      {"0 1 0 0\n1 0 1 0\n0 1 0 1\n", 3, "not square"},
      {",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1", 4, "2 cells, not 3"},
      {",x,y,z\na,0,1,0\nb,1,0,1\nc,0,1,0\n", 4, "--two-mode"},
      {",a,b,c\na,0,1,0\nb,1,0,q\nc,0,1,0\n", 3, "a number is expected"},
  });
}

TEST(Refusals, AmbiguityNamesItsFlag) {
  ExpectRefusals({
      {"Boston Chicago\nNew York Boston\n", 2, "--input-format"},
      {"Boston Chicago\nNew York Denver\n", 2, "--columns 1,2"},
      {"3 3\n2 3\n1 3\n1 2\n", 1, "--input-format metis"},
      {"1 2 3 4\n2 5\n3 6 7\n", 1, "--input-format adjlist"},
      {"a likes b\nb hates c\n", 1, "--columns 1,3"},
      {"5 12\n" + Repeated("1 2\n", 12), 1, "--header"},
      {"Zoë a\nZo\xEB b\n", 2, "--encoding"},
      {"graph [ node [ id 1 ] ] graph [ ]", 0, "--graph"},
      {"*Vertices 1\n*Vertices 2\n", 0, "--graph"},
      {"<graphml><graph/><graph/></graphml>", 0, "--graph"},
  });
}

TEST(Refusals, CountsAndIndices) {
  const std::string banner =
      "%%MatrixMarket matrix coordinate integer general\n";
  ExpectRefusals({
      {banner + "3 3 3\n1 2 1\n2 3 1\n", 2,
       "declares 3 entries, but the file has 2"},
      {banner + "3 3 1\n1 2 1\n2 3 1\n", 2, "declares 1 entries"},
      {banner + "3 3 2\n1 2 1\n2 4 1\n", 4, "out of range"},
      {banner + "3 3 2\n0 2 1\n2 3 1\n", 3, "out of range"},
      {banner + "3 3 2\n1 2 1\n2 3", 4, "a value"},
      {"5 2\n2\n1 3\n2\n", 1, "declares 5 nodes", "f.graph"},
      {"3 3\n2\n1 3\n2\n", 1, "declares 3 edges", "f.graph"},
      {"3 2\n2\n1 3\n1\n", 4, "node 3 lists node 1", "f.graph"},
      {"2 1\n2\n3\n", 3, "out of range", "f.graph"},
      {"*Vertices 2\n*Edges\n1 3\n", 3, "out of range"},
      {"*Vertices 2\n*Edges\n1\n", 3, "one end"},
      {"*Vertices 3\n1 a\n2 b\n", 1, "2 of 3 vertices", "f", {.strict = true}},
      {"*Vertices 2\n*Matrix\n0 1\n1\n", 2, "should have 4 values"},
      {"*Vertices 2\n*Edgs\n1 2\n", 2, "no section"},
      {"<gexf><graph>\n<nodes count='2'><node id='a'/></nodes></graph></gexf>",
       2, "2 nodes are declared"},
  });
}

TEST(Refusals, BrokenDocuments) {
  ExpectRefusals({
      {"graph [\nnode [ id 1 ]\n", 3, "truncated"},
      {"graph [\nnode [ id 1 label \"a", 2, "truncated"},
      {"graph [ node [ id 1 ]\nnode [ id 1 ] ]", 2, "second node"},
      {"graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", 2,
       "no node has that id"},
      {"graph [ node [ id 1 ]\nedge [ source 1 ] ]", 2, "no target"},
      {"graph [ node [ id 1 ] ]\nnode [ id 2 ]", 2, "outside the graph"},
      {"<graphml>\n<graph><node id='a'/>", 2, "truncated"},
      {"<graphml>\n<graph></graphml>", 2, "malformed"},
      {"<graphml><graph>\n<hyperedge/></graph></graphml>", 2, "hyperedge"},
      {std::string("\xFF\xFE"
                   "a\0 \0b",
                   7),
       1, "cut short"},
  });
}

TEST(Refusals, Limits) {
  std::string laughs = "<!DOCTYPE graphml [<!ENTITY e0 'ha'>";
  for (int i = 1; i < 12; ++i) {
    absl::StrAppend(&laughs, "<!ENTITY e", i, " '",
                    Repeated(absl::StrCat("&e", i - 1, ";"), 10), "'>");
  }
  const ReadOptions small = {.memory_bytes = 1 << 16};
  ExpectRefusals({
      {"*Vertices 4000000000\n", 1, "limit"},
      {"*Vertices 99999999999999999999999\n", 1, "limit"},
      {"*Vertices 900000000\n", 1, "--memory", "f", small},
      {"%%MatrixMarket matrix coordinate pattern general\n9 5000000000 1\n1 "
       "2\n",
       2, "limit"},
      {"4000000000 1\n2\n1\n", 1, "fewer lines", "f.graph"},
      {Repeated("1 2\n", 9000), 0, "--memory", "f", small},
      {"graph [" + Repeated(" a [", 2000), 1, "nested"},
      {"<graphml>" + Repeated("<a>", 2000), 1, "nested"},
      {laughs + "]><graphml><graph><node id='&e11;'/></graph></graphml>", 1,
       "entities expand"},
      {"<!DOCTYPE graphml [<!ENTITY e SYSTEM "
       "'other.txt'>]><graphml>&e;</graphml>",
       1, "never loaded"},
      {"a b\n" + std::string(formats::kMaxLineBytes + 1, 'c'), 2,
       "longer than"},
  });
}

TEST(Refusals, ANegativeGraphNumber) {
  for (const int graph : {-1, INT_MIN}) {
    EXPECT_EQ(Read("*Vertices 1\n*Vertices 2\n", "f", {.graph = graph}),
              absl::StrCat("error: --graph takes a number from 1, not \"",
                           graph, "\""));
  }
}

// The cases are the edges of the table of valid sequences in RFC 3629. The
// padding moves them across the eight-byte steps of the search for non-ASCII.
TEST(Refusals, BytesThatAreNotUtf8) {
  const ReadOptions utf8 = {.encoding = "UTF-8"};
  for (int padding = 0; padding < 9; ++padding) {
    const std::string start = "a b\na c" + std::string(padding, 'c');
    for (const char* valid : {"\xC2\x80", "\xDF\xBF", "\xE0\xA0\x80",
                              "\xED\x9F\xBF", "\xEE\x80\x80", "\xEF\xBF\xBF",
                              "\xF0\x90\x80\x80", "\xF4\x8F\xBF\xBF"}) {
      EXPECT_THAT(Read(start + valid, "f", utf8), testing::EndsWith(valid));
    }
    for (const char* invalid :
         {"\x80", "\xC1\xBF", "\xC2", "\xC2z", "\xE0\x9F\xBF", "\xE1\x80",
          "\xED\xA0\x80", "\xED\xBF\xBF", "\xF0\x8F\xBF\xBF",
          "\xF4\x90\x80\x80", "\xF5\x80\x80\x80", "\xFF", "ë\x80"}) {
      ExpectRefusals({{start + invalid, 2, "not UTF-8", "f", utf8}});
    }
  }
  ExpectRefusals({{"a b\nb " + Repeated("\xEB", 20), 2, "--encoding"}});
}

TEST(RefusalsDeathTest, ABudgetThatTheSystemCannotMeet) {
#if defined(ABSL_HAVE_ADDRESS_SANITIZER) || defined(ABSL_HAVE_THREAD_SANITIZER)
  GTEST_SKIP() << "a sanitizer ends the program when an allocation fails";
#endif
  const std::string huge = testing::TempDir() + "/huge";
  std::ofstream(huge).close();
  std::filesystem::resize_file(huge, 1 << 30);
  const auto read_with_little_memory = [&] {
    rlim_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    const rlim_t bytes = pages * getpagesize() + (16 << 20);
    const rlimit limit = {bytes, bytes};
    if (setrlimit(RLIMIT_AS, &limit) != 0) return false;
    const ReadOptions all = {.memory_bytes = UINT64_MAX};
    return absl::IsResourceExhausted(ReadNetwork(huge, all).status()) &&
           absl::IsResourceExhausted(
               ParseNetwork("f", "*Vertices 900000000\n", all).status());
  };
  EXPECT_EXIT(_exit(read_with_little_memory() ? 0 : 1),
              testing::ExitedWithCode(0), "");
  std::filesystem::remove(huge);
}

}  // namespace
}  // namespace boxcover
