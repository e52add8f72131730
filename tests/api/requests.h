// Requests in protobuf's text form, and networks in memory to ask them of.

#ifndef BOXCOVER_TESTS_API_REQUESTS_H_
#define BOXCOVER_TESTS_API_REQUESTS_H_

#include <map>
#include <string>
#include <variant>

#include "api/generate.h"
#include "api/subcommand.h"
#include "google/protobuf/text_format.h"
#include "gtest/gtest.h"

namespace boxcover::test {

template <typename Request>
Request Parsed(const std::string& text = "") {
  Request request;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(text, &request))
      << text;
  return request;
}

inline proto::GenerateRequest ModelOf(
    const std::string& name,
    const std::map<std::string, double>& parameters = {}) {
  proto::GenerateRequest request;
  request.set_model(name);
  for (const auto& [parameter, value] : parameters) {
    proto::Parameter& added = *request.add_parameters();
    added.set_name(parameter);
    added.set_value(value);
  }
  return request;
}

inline api::Input Generated(
    const std::string& name,
    const std::map<std::string, double>& parameters = {}) {
  return api::Input::Of(api::Generate(ModelOf(name, parameters)).value());
}

inline api::Parts Performed(const api::Message& request,
                            const api::Input& input) {
  return api::SubcommandOf(request)->perform(request, input, {}).value()();
}

inline Table TableOf(const api::Message& request, const api::Input& input) {
  return std::get<Table>(Performed(request, input).at("table"));
}

}  // namespace boxcover::test

#endif  // BOXCOVER_TESTS_API_REQUESTS_H_
