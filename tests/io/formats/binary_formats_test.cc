// NumPy arrays and Excel workbooks, and the fuzzer's ways into them.

#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_replace.h"
#include "base/atomic_file.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/io/formats/binary_files.h"
#include "tests/io/formats/fuzzer_input.h"
#include "tests/io/formats/reading.h"

namespace boxcover {
namespace {

using ::testing::HasSubstr;

// Gives the bytes in the order of the machine, which the tests take to be
// little-endian.
template <typename Item>
std::string Bytes(const std::vector<Item>& items) {
  return {reinterpret_cast<const char*>(items.data()),
          items.size() * sizeof(Item)};
}

std::string Array(const char* shape, const std::vector<double>& items) {
  return NpyFile("'<f8'", shape, Bytes(items));
}

TEST(Npy, ReadsEachTypeOfNumber) {
  const auto weights = [](const char* type, const std::string& data) {
    return Weights(NpyFile(type, "(2, 2)", data));
  };
  EXPECT_EQ(weights("'|b1'", Bytes<uint8_t>({0, 1, 1, 0})), "1-2:1");
  EXPECT_EQ(weights("'|u1'", Bytes<uint8_t>({0, 200, 200, 0})), "1-2:200");
  EXPECT_EQ(weights("'>i2'", Bytes<uint8_t>({0, 0, 1, 2, 1, 2, 0, 0})),
            "1-2:258");
  EXPECT_EQ(weights("'<i4'", Bytes<int32_t>({0, -7, -7, 0})), "1-2:-7");
  EXPECT_EQ(weights("'<f2'", Bytes<uint16_t>({0, 0x3E00, 0x3E00, 0})),
            "1-2:1.5");
  EXPECT_EQ(weights("'<f8'", Bytes<double>({0, 1e-30, 1e-30, 0})), "1-2:1e-30");
}

TEST(Npy, ASinglePrecisionWeightMeetsTheThresholdThatItWasWrittenAs) {
  const std::string array =
      NpyFile("'<f4'", "(2, 2)", Bytes<float>({0, 0.7F, 0.7F, 0}));
  EXPECT_EQ(Read(array, "f", {.min_weight = 0.7}), "1-2");
}

TEST(Npy, ReadsEdgesInRowsOrInColumns) {
  const ReadOptions strict = {.strict = true};
  const std::string data =
      Bytes<int64_t>({0, 1, 2, 3, 1, 2, 3, 9007199254740993});
  const std::string path = "0-1 1-2 2-3 3-9007199254740993";
  EXPECT_EQ(Read(NpyFile("'<i8'", "(2, 4)", data), "f", strict), path);
  EXPECT_EQ(Read(NpyFile("'<i8'", "(4L, 2L)", data, true), "f", strict), path);
  EXPECT_EQ(Weights(Array("(4, 3)", {0, 1, 0.5, 1, 2, 2, 2, 3, 1, 3, 1, 4})),
            "0-1:0.5 1-2:2 1-3:4 2-3:1");
}

TEST(Npy, AsksWhereTheShapeLeavesAChoice) {
  const std::string square = Array("(3, 3)", {1, 2, 5, 2, 3, 6, 3, 4, 7});
  EXPECT_THAT(Read(square), HasSubstr("--input-format matrix"));
  EXPECT_EQ(Read(square, "f", {.format = "edgelist"}), "1-2 2-3 3-4");
  // The two edges of a path are symmetric by chance.
  EXPECT_THAT(Read(Array("(2, 2)", {0, 1, 1, 2})), HasSubstr("two ways"));
  const std::string wide =
      Array("(3, 4)", {0, 1, 2, 3, 1, 2, 3, 0, 5, 6, 7, 8});
  EXPECT_THAT(Read(wide), HasSubstr("--input-format edge-index"));
  EXPECT_EQ(Weights(wide, "f", {.format = "edge-index"}),
            "0-1:5 0-3:8 1-2:6 2-3:7");
  EXPECT_EQ(Read(wide, "f", {.columns = "3,4"}), "0-3 2-3 7-8");
  const std::string incidence = Array("(3, 2)", {1, 0, 1, 1, 0, 1});
  EXPECT_THAT(Read(incidence), HasSubstr("--two-mode"));
  const auto loaded = ParseNetwork("f", incidence, {.two_mode = true});
  ASSERT_EQ(loaded.status(), absl::OkStatus());
  EXPECT_THAT(loaded->note, HasSubstr("5 nodes, 4 edges"));
}

TEST(Npy, ReadsTheLongerHeaderOfVersion2) {
  std::string array = Array("(2, 2)", {0, 1, 1, 0});
  array[6] = 2;
  EXPECT_EQ(Read(array.insert(10, 2, '\0')), "1-2");
}

TEST(Npy, RefusesWithTheCause) {
  const std::string whole = Array("(2, 2)", {0, 1, 1, 0});
  for (size_t size = 6; size < whole.size(); ++size)
    EXPECT_THAT(Read(whole.substr(0, size)), HasSubstr("truncated")) << size;
  const std::pair<std::string, const char*> cases[] = {
      {whole + whole, "one array"},
      {Array("(4294967296, 4294967296)", {}), "truncated"},
      {Array("(0, 99999999999)", {}), "empty"},
      {Array("(1,)", {1}), "1-dimensional"},
      {Array("(1, 1, 1)", {1}), "3-dimensional"},
      {Array("(-1, 1)", {1}), "malformed"},
      {NpyFile("'|O'", "()", "x"), "pickled"},
      {NpyFile("'<U3'", "(1, 2)", "x"), "text"},
      {NpyFile("[('a', '<i4')]", "(1,)", "x"), "named fields"}};
  for (const auto& [array, cause] : cases)
    EXPECT_THAT(Read(array), HasSubstr(cause));
}

TEST(Npy, IsNoFormatOfLines) {
  EXPECT_THAT(
      Read(Array("(3, 2)", {1, 2, 2, 3, 3, 4}), "f", {.format = "tntp"}),
      HasSubstr(", not TNTP"));
}

TEST(Npy, KeepsItsTableWithinTheBudget) {
  const std::string array =
      NpyFile("'|u1'", "(500, 500)", std::string(250'000, 'x'));
  EXPECT_THAT(Read(array, "f", {.memory_bytes = 1 << 20}),
              HasSubstr("--memory"));
}

// It has three rows and columns. `outer` is SciPy's row or indptr.
std::string SparseFile(const std::string& form,
                       const std::vector<double>& outer,
                       const std::vector<double>& inner,
                       const std::vector<double>& values) {
  const auto member = [](const char* name, const std::vector<double>& items) {
    return absl::StrCat(
        "== ", name, ".npy\n",
        Array(absl::StrCat("(", items.size(), ",)").c_str(), items));
  };
  const bool is_listed = form == "coo";
  return ZipOfParts(absl::StrCat(
      "== format.npy\n", NpyFile("'|S3'", "()", form), member("shape", {3, 3}),
      member(is_listed ? "row" : "indptr", outer),
      member(is_listed ? "col" : "indices", inner), member("data", values)));
}

TEST(Npz, ReadsEachFormOfASparseMatrix) {
  for (const char* form : {"csr", "csc"})
    EXPECT_EQ(Weights(SparseFile(form, {0, 1, 1, 2}, {1, 1}, {2, 0.5})),
              "1-2:2 2-3:0.5");
  EXPECT_EQ(Weights(SparseFile("coo", {0, 2, 0}, {1, 1, 1}, {2, 0.5, 3})),
            "1-2:5 2-3:0.5");
}

TEST(Npz, ReadsTheAdjacencyAmongADataSetsArrays) {
  std::string parts = "== labels.npy\n" + Array("(1,)", {1});
  for (const char* name : {"data", "indices"})
    absl::StrAppend(&parts, "== adj_", name, ".npy\n", Array("(1,)", {1}));
  EXPECT_EQ(Read(ZipOfParts(
                absl::StrCat(parts, "== adj_shape.npy\n", Array("(2,)", {2, 2}),
                             "== adj_indptr.npy\n", Array("(3,)", {0, 1, 1})))),
            "1-2");
}

TEST(Npz, RefusesWithTheCause) {
  EXPECT_THAT(Read(SparseFile("dia", {}, {}, {})), HasSubstr("tocsr()"));
  for (const std::string& damaged :
       {SparseFile("csr", {0, 1, 2}, {1, 1}, {2, 2}),
        SparseFile("csr", {0, 1, 1, 1}, {1, 1}, {2, 2}),
        SparseFile("coo", {0}, {3}, {1})})
    EXPECT_THAT(Read(damaged), HasSubstr("damaged"));
}

// It has an empty sheet "Notes", and a sheet "Edges" with a header and two
// edges.
std::string WorkbookParts() {
  return ReadWholeFile("tests/io/formats/fuzzer_workbook.txt").value();
}

std::string WorkbookWith(const char* before, const std::string& after) {
  return ZipOfParts(absl::StrReplaceAll(WorkbookParts(), {{before, after}}),
                    /*deflate=*/true);
}

// Fills the sheet "Notes".
std::string WithSecondSheet(const std::string& rows) {
  return WorkbookWith("<sheetData/>", "<sheetData>" + rows + "</sheetData>");
}

std::string ReadRows(const std::string& rows) {
  return Read(WithSecondSheet(rows), "f", {.member = "Notes"});
}

std::string TextCell(const char* place, const std::string& text) {
  return absl::StrCat("<c r='", place, "' t='inlineStr'><is><t>", text,
                      "</t></is></c>");
}

TEST(Xlsx, ReadsTheOnlySheetWithCells) {
  EXPECT_EQ(Weights(ZipOfParts(WorkbookParts()), "f", {.strict = true}),
            "a-b:1.5 a-c:2");
}

TEST(Xlsx, FindsPartsOutsideTheUsualFolder) {
  EXPECT_EQ(
      Read(ZipOfParts(absl::StrReplaceAll(WorkbookParts(), {{"xl/", ""}}) +
                      "== [Content_Types].xml\n")),
      "a-b a-c");
}

TEST(Xlsx, TakesTheOneSheetThatNamesTheEndsOrAsks) {
  const std::string workbook =
      WithSecondSheet("<row><c><v>1</v></c><c><v>2</v></c></row>");
  EXPECT_EQ(Read(workbook), "a-b a-c");
  EXPECT_THAT(Read(WithSecondSheet("<row>" + TextCell("A1", "from") +
                                   TextCell("B1", "to") + "</row>")),
              HasSubstr("--member: \"Notes\", \"Edges\""));
  EXPECT_EQ(Read(workbook, "f", {.member = "edges"}), "a-b a-c");
  EXPECT_EQ(Read(workbook, "f", {.member = "Notes"}), "1-2");
  EXPECT_THAT(Read(workbook, "f", {.member = "x"}),
              HasSubstr("no sheet \"x\""));
}

TEST(Xlsx, KeepsNamesAsExcelShowsThem) {
  EXPECT_EQ(ReadRows("<row><c><v>7.0</v></c><c><v>1E+5</v></c></row>"),
            "100000-7");
  EXPECT_EQ(ReadRows("<row r='4'>" + TextCell("C4", "#a, \"b\"") +
                     TextCell("D4", "c\td &amp; ë") + "</row>"),
            "#a, \"b\"-c\td & ë");
}

TEST(Xlsx, ReadsAMatrixWithEmptyCells) {
  EXPECT_EQ(
      ReadRows("<row>" + TextCell("B1", "a") + TextCell("C1", "b") +
               TextCell("D1", "c") + "</row><row>" + TextCell("A2", "a") +
               "<c r='C2'><v>1</v></c></row><row>" + TextCell("A3", "b") +
               "<c><v>1</v></c></row><row>" + TextCell("A4", "c") + "</row>"),
      "a-b c");
}

TEST(Xlsx, ReadsLinesThatWerePastedIntoOneColumn) {
  EXPECT_EQ(ReadRows("<row>" + TextCell("A1", "1,2") + "</row><row>" +
                     TextCell("A2", "2,3") + "</row>"),
            "1-2 2-3");
}

TEST(Xlsx, MergedCellsHaveTheirValueInEachRow) {
  EXPECT_EQ(
      Read(ZipOfParts(absl::StrReplaceAll(
          WorkbookParts(), {{"E1:F1", "A3:A4"},
                            {"<row><c t=\"s\"><v>2</v></c>", "<row><c/>"}}))),
      "a-b a-c");
}

TEST(Xlsx, ACellsTypeAndDateFormatCount) {
  const auto with_first_cell = [](const std::string& cell) {
    return Read(ZipOfParts(absl::StrReplaceAll(
                               WorkbookParts(),
                               {{"<c r=\"A3\" t=\"s\"><v>2</v></c>", cell},
                                {"</Relationships>",
                                 "<Relationship Id='4' Type='/styles' "
                                 "Target='./t.xml'/></Relationships>"}}) +
                           "== xl/t.xml\n<styleSheet><numFmts><numFmt "
                           "numFmtId='164' formatCode='d\\-mmm'/>"
                           "<numFmt numFmtId='165' formatCode='0 "
                           "&quot;days&quot;'/></numFmts><cellXfs><xf "
                           "numFmtId='165'/><xf numFmtId='14'/>"
                           "<xf numFmtId='164'/></cellXfs></styleSheet>"),
                "f", {.columns = "1,2"});
  };
  EXPECT_EQ(with_first_cell("<c s='0'><v>43831</v></c>"), "43831-b a-c");
  for (const char* style : {"1", "2"})
    EXPECT_EQ(
        with_first_cell(absl::StrCat("<c s='", style, "'><v>43831</v></c>")),
        "2020-01-01-b a-c");
  EXPECT_EQ(with_first_cell("<c t='b'><v>1</v></c>"), "TRUE-b a-c");
  EXPECT_EQ(with_first_cell("<c t='e'><v>#SPILL!</v></c>"), "a-c b");
  EXPECT_THAT(with_first_cell("<c><f>B9</f><v/></c>"),
              HasSubstr("f:3: a formula was never calculated"));
}

TEST(Xlsx, RefusesWithTheCauseAndTheRow) {
  const std::pair<std::string, const char*> cases[] = {
      {WorkbookWith("<v>weight</v>", "</c><c><f>A1</f>"), "f:1: a formula"},
      {WorkbookWith("<v>2</v>", "<v>3</v>"), "f:3: a cell refers to a string"},
      {WorkbookWith("\"B1\"", "\"A1\""), "out of order"},
      {WorkbookWith("\"B1\"", "\"ZZZZZZZZZZZZZZZ1\""), "beyond the sheet"},
      {WorkbookWith("== xl/1.xml", "== xl/9.xml"), "lacks \"xl/1.xml\""},
      {WorkbookWith("</sst>", ""), "truncated"},
      {WorkbookWith("tar<", std::string(200'000, 'a') + "<"), "more text"},
      {WorkbookWith("<v>1.5</v>", "<v>x</v>"), "f:3: "}};
  for (const auto& [workbook, cause] : cases)
    EXPECT_THAT(Weights(workbook, "f", {.weight = "weight"}), HasSubstr(cause));
}

TEST(Xlsx, KeepsWhatItUnpacksWithinTheBudget) {
  std::string far_apart;
  for (int i = 0; i < 100; ++i)
    far_apart += "<row><c><v>1</v></c><c r='XFD'><v>2</v></c></row>";
  for (const std::string& rows : {std::string(4 << 20, ' '), far_apart}) {
    EXPECT_THAT(Read(WithSecondSheet(rows), "f",
                     {.memory_bytes = 1 << 20, .member = "Notes"}),
                HasSubstr("--memory"));
  }
}

std::string ReadAsFuzzed(const std::string& format, const std::string& bytes) {
  const FuzzerInput input = MakeFuzzerInput(format, bytes);
  return Read(input.bytes, input.name, input.options);
}

TEST(FuzzerInput, ReachesTheOptionsAndTheInsideOfBinaryFiles) {
  EXPECT_EQ(ReadAsFuzzed("", "# a\n@@name=f.lgl@@b 1\nc@@min-weight=2@@ 2\n"),
            "a-c b");
  EXPECT_EQ(ReadAsFuzzed("xlsx", WorkbookParts()), "a-b a-c");
  EXPECT_EQ(ReadAsFuzzed("npy", {0, 0, 1, 5, 6, 6, 7, 7, 8, 9}), "5-6 6-7 7-8");
}

}  // namespace
}  // namespace boxcover
