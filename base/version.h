// The release, as --version, the package and the records of runs give it.

#ifndef BOXCOVER_BASE_VERSION_H_
#define BOXCOVER_BASE_VERSION_H_

namespace boxcover {

inline constexpr char kVersion[] = "2.0.0";

}  // namespace boxcover

#endif  // BOXCOVER_BASE_VERSION_H_
