// Keeps `auto [a, b] = value` valid for a struct that has gained members since
// a release. The struct lists those that it had:
//
//   static constexpr auto ReleasedMembers() { return std::tuple(&S::a, &S::b);
//   }

#ifndef BOXCOVER_BASE_RELEASED_MEMBERS_H_
#define BOXCOVER_BASE_RELEASED_MEMBERS_H_

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

namespace boxcover {

template <typename Struct>
concept HasReleasedMembers = !std::is_const_v<Struct> && requires {
  Struct::ReleasedMembers();
};

// A structured binding finds this by the namespace of its argument.
template <size_t kIndex, typename Struct>
requires HasReleasedMembers<std::remove_cvref_t<Struct>>
constexpr auto&& get(Struct&& value) {
  return std::forward<Struct>(value).*
         std::get<kIndex>(std::remove_cvref_t<Struct>::ReleasedMembers());
}

}  // namespace boxcover

// The constraint admits only the project's own types, which the check cannot
// see. NOLINTBEGIN(bugprone-std-namespace-modification)
template <boxcover::HasReleasedMembers Struct>
struct std::tuple_size<Struct>
    : std::tuple_size<decltype(Struct::ReleasedMembers())> {};

template <size_t kIndex, boxcover::HasReleasedMembers Struct>
struct std::tuple_element<kIndex, Struct>
    : std::remove_reference<decltype(boxcover::get<kIndex>(
          std::declval<Struct&>()))> {};
// NOLINTEND(bugprone-std-namespace-modification)

#endif  // BOXCOVER_BASE_RELEASED_MEMBERS_H_
