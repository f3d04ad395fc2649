#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/cva/value_rules.h"
#include "xhe/network.h"

namespace xhe::detail {
struct NetworkSettings;
}

namespace xhe::cva {

/// A network's profile, made of a settings file, a CVA file and code lists. Pass it as `CheckOptions::network`.
/// Immutable and cheap to copy.
class NetworkProfile final : public Network {
 public:
  /// The profiles that are compiled in.
  static std::vector<std::string> built_in_names();
  /// Throws `UsageError` if there is none of this name.
  static NetworkProfile built_in(std::string_view name);
  /// Reads `network.json` in the folder, and the rules that it names. Throws `Error` if one is missing or broken.
  static NetworkProfile load(const std::filesystem::path& folder, const RuleOptions& options = {});

  [[nodiscard]] const std::string& name() const override;
  [[nodiscard]] const Carriage& carriage() const override;
  void complete(detail::Draft& draft) const override;
  void check(const detail::Document& document, Report& report) const override;
  [[nodiscard]] const detail::PayloadRules* payload_rules() const override;
  /// Not for callers.
  [[nodiscard]] const detail::NetworkSettings& settings() const;

 private:
  struct State;
  explicit NetworkProfile(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  std::shared_ptr<const State> state_;
};

}  // namespace xhe::cva
