#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "cli/src/command.h"
#include "xhe/envelope.h"

namespace xhe::cli {

/// What `wrap` and `convert` take for the envelope's own fields.
class HeaderOptions {
 public:
  void declare(Options& options);
  /// The manifest's envelope, if there is one, with the options' values in place of its own.
  [[nodiscard]] Envelope envelope() const;
  /// The same over a manifest that has been read already.
  [[nodiscard]] Envelope envelope(Envelope manifest) const;
  /// For an envelope that exists: what the manifest and the options leave unsaid stays, scope criteria included.
  /// Empty if they say nothing. It must not outlive this object.
  [[nodiscard]] std::function<void(Envelope&)> change() const;
  [[nodiscard]] const std::optional<std::string>& edition() const { return edition_; }
  /// Gives each payload what the options say of all of them.
  void apply_to_payloads(std::vector<Payload>& payloads) const;
  [[nodiscard]] bool has_manifest() const { return manifest_.has_value(); }
  [[nodiscard]] bool reads_standard_input() const { return manifest_ == "-"; }

 private:
  /// All but the scope.
  void apply_to_header(Envelope& envelope) const;

  std::vector<std::string> to_;
  std::vector<std::string> scope_;
  std::optional<std::string> from_;
  std::optional<std::string> id_;
  std::optional<std::string> uuid_;
  std::optional<std::string> created_;
  std::optional<std::string> customization_id_;
  std::optional<std::string> profile_id_;
  std::optional<std::string> profile_execution_id_;
  std::optional<std::string> handling_service_;
  std::optional<std::string> edition_;
  std::optional<std::string> manifest_;
};

}  // namespace xhe::cli
