"""Groups C++ files that can share a translation unit, whose headers are then read once.

A batch takes only files of which none mentions another's local names.
"""

import dataclasses
import pathlib
import re

MOST_FILES_IN_A_BATCH = 12

COMMENT_OR_STRING = re.compile(r'//.*|R"\((?s:.*?)\)"|"(?:\\.|[^"\\\n])*"')
ANONYMOUS_NAMESPACE = re.compile(r"^namespace \{$.*?^\}  // namespace$", re.M | re.S)
# clang-format puts each declaration of a namespace at the start of a line.
DECLARED_TYPE = re.compile(r"^(?:class|struct|enum class|enum) (\w+)", re.M)
DECLARED_OTHER = re.compile(
    r"^(?!class|struct|enum|template)[\w[][^(=;\n]*?(\w+)(?:\(| =|\[\]|;)", re.M
)
GOOGLETEST_CASE = re.compile(r"^(?:TEST|TEST_F|TEST_P|INSTANTIATE_TEST_SUITE_P)\(", re.M)
USING_DECLARATION = re.compile(r"^using [\w:]+;", re.M)
# Such a file would change the meaning of those after it.
STANDS_ALONE = re.compile(r"^(?:#define|#undef|using namespace|int main\()", re.M)


@dataclasses.dataclass
class Batch:
    files: list[str]
    local_names: set[str]
    words: set[str]
    is_closed: bool

    @staticmethod
    def of_file(file: str, keep_usings_apart: bool) -> "Batch":
        text = pathlib.Path(file).read_text(encoding="utf-8")
        local = COMMENT_OR_STRING.sub("", "\n".join(ANONYMOUS_NAMESPACE.findall(text)))
        local = GOOGLETEST_CASE.sub(" ", local)
        if not keep_usings_apart:
            local = USING_DECLARATION.sub("", local)
        names = DECLARED_TYPE.findall(local) + DECLARED_OTHER.findall(local)
        words = re.findall(r"\w+", COMMENT_OR_STRING.sub("", text))
        return Batch([file], set(names), set(words), bool(STANDS_ALONE.search(text)))

    def can_take(self, other: "Batch") -> bool:
        if self.is_closed or other.is_closed or len(self.files) == MOST_FILES_IN_A_BATCH:
            return False
        return self.local_names.isdisjoint(other.words) and other.local_names.isdisjoint(self.words)

    def take(self, other: "Batch") -> None:
        self.files += other.files
        self.local_names |= other.local_names
        self.words |= other.words


def batches_of(files: list[str], *, keep_usings_apart: bool) -> list[list[str]]:
    """`keep_usings_apart` counts a using-declaration as a local name."""
    batches: list[Batch] = []
    # The files of a folder share most of their headers.
    for file in sorted(files):
        single = Batch.of_file(file, keep_usings_apart)
        home = next((batch for batch in batches if batch.can_take(single)), None)
        if home is None:
            batches.append(single)
        else:
            home.take(single)
    return [batch.files for batch in batches]
