#include "graph/search/cpu_features.h"

#include <algorithm>

#if defined(__x86_64__) || defined(__i386__)
#include <cpuid.h>
#elif defined(__aarch64__) && defined(__linux__)
#include <sys/auxv.h>
#endif

namespace boxcover::search {
namespace {

// The bits of XCR0 for the 256-bit registers, and for the 512-bit and mask
// registers as well.
constexpr uint64_t kAvxRegisters = 0x06;
constexpr uint64_t kAvx512Registers = 0xe6;

struct X86Feature {
  const char* name;
  uint32_t X86Report::*word;
  int bit;
  uint64_t registers = 0;
};

// Clang 14's __builtin_cpu_supports knows neither f16c nor vaes, so the bits of
// CPUID are listed here.
constexpr X86Feature kX86Features[] = {
    {"sse2", &X86Report::leaf1_edx, 26},
    {"sse3", &X86Report::leaf1_ecx, 0},
    {"pclmul", &X86Report::leaf1_ecx, 1},
    {"ssse3", &X86Report::leaf1_ecx, 9},
    {"fma", &X86Report::leaf1_ecx, 12, kAvxRegisters},
    {"sse4.1", &X86Report::leaf1_ecx, 19},
    {"sse4.2", &X86Report::leaf1_ecx, 20},
    {"popcnt", &X86Report::leaf1_ecx, 23},
    {"aes", &X86Report::leaf1_ecx, 25},
    {"xsave", &X86Report::leaf1_ecx, 26},
    {"avx", &X86Report::leaf1_ecx, 28, kAvxRegisters},
    {"f16c", &X86Report::leaf1_ecx, 29, kAvxRegisters},
    {"bmi", &X86Report::leaf7_ebx, 3},
    {"avx2", &X86Report::leaf7_ebx, 5, kAvxRegisters},
    {"bmi2", &X86Report::leaf7_ebx, 8},
    {"avx512f", &X86Report::leaf7_ebx, 16, kAvx512Registers},
    // GCC 14 and 15 name the vectors of 512 bits apart from the instructions.
    {"evex512", &X86Report::leaf7_ebx, 16, kAvx512Registers},
    {"avx512dq", &X86Report::leaf7_ebx, 17, kAvx512Registers},
    {"avx512cd", &X86Report::leaf7_ebx, 28, kAvx512Registers},
    {"avx512bw", &X86Report::leaf7_ebx, 30, kAvx512Registers},
    {"avx512vl", &X86Report::leaf7_ebx, 31, kAvx512Registers},
    {"avx512vbmi", &X86Report::leaf7_ecx, 1, kAvx512Registers},
    {"avx512vbmi2", &X86Report::leaf7_ecx, 6, kAvx512Registers},
    {"gfni", &X86Report::leaf7_ecx, 8},
    {"vaes", &X86Report::leaf7_ecx, 9, kAvxRegisters},
    {"vpclmulqdq", &X86Report::leaf7_ecx, 10, kAvxRegisters},
    {"avx512vnni", &X86Report::leaf7_ecx, 11, kAvx512Registers},
    {"avx512bitalg", &X86Report::leaf7_ecx, 12, kAvx512Registers},
    {"avx512vpopcntdq", &X86Report::leaf7_ecx, 14, kAvx512Registers},
};

// GCC and Clang turn these on unasked, and Highway does not list them.
constexpr struct {
  const char* listed;
  const char* implied;
} kImplied[] = {{"ssse3", "sse3"}, {"sse4.2", "popcnt"}, {"avx", "xsave"}};

bool Has(const CpuFeatures& features, absl::string_view name) {
  // Highway 1.0.3 lists avxvnni where its own detection and its later releases
  // have avx512vnni. Ice Lake and Zen 4 have only the latter. Both add nothing
  // but dot products, and a test checks that the kernels contain none.
  if (name == "avxvnni") name = "avx512vnni";
  return std::find(features.begin(), features.end(), name) != features.end();
}

}  // namespace

CpuFeatures UsableFeatures(const X86Report& report) {
  CpuFeatures features;
  for (const X86Feature& feature : kX86Features) {
    if ((report.*feature.word >> feature.bit & 1) != 0 &&
        (report.xcr0 & feature.registers) == feature.registers) {
      features.emplace_back(feature.name);
    }
  }
  return features;
}

CpuFeatures FeaturesOfThisMachine() {
#if defined(__x86_64__) || defined(__i386__)
  X86Report report;
  uint32_t unused = 0;
  __get_cpuid(1, &unused, &unused, &report.leaf1_ecx, &report.leaf1_edx);
  __get_cpuid_count(7, 0, &unused, &report.leaf7_ebx, &report.leaf7_ecx,
                    &unused);
  // XGETBV is an illegal instruction unless the system has enabled it.
  if ((report.leaf1_ecx & bit_OSXSAVE) != 0) {
    uint32_t low = 0;
    asm volatile("xgetbv" : "=a"(low), "=d"(unused) : "c"(0));
    report.xcr0 = low;
  }
  return UsableFeatures(report);
#elif defined(__aarch64__) && defined(__linux__)
  constexpr uint64_t kCrypto =
      HWCAP_AES | HWCAP_PMULL | HWCAP_SHA1 | HWCAP_SHA2;
  if ((getauxval(AT_HWCAP) & kCrypto) != kCrypto) return {};
  // Highway asks for one or the other, by its own version and the compiler's.
  return {"+aes", "+crypto"};
#else
  return {};
#endif
}

bool CanRun(const CpuFeatures& features, absl::string_view attribute) {
  while (!attribute.empty()) {
    const absl::string_view name = attribute.substr(0, attribute.find(','));
    attribute.remove_prefix(std::min(name.size() + 1, attribute.size()));
    if (!Has(features, name)) return false;
    for (const auto& [listed, implied] : kImplied) {
      if (name == listed && !Has(features, implied)) return false;
    }
  }
  return true;
}

}  // namespace boxcover::search
