#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "xhe/src/payload/body.h"
#include "xhe/src/read/document.h"
#include "xhe/unwrap.h"

namespace xhe::detail {

/// Keeps `received` in the report of `unwrap` up to date: with `header` and the findings, all that a response needs.
/// Without a network it does nothing.
class ReceivedSection {
 public:
  ReceivedSection(const UnwrapOptions& options, Report& report);

  /// The document need not have passed the schema.
  void note_envelope(const Document& document);
  /// The first payload, once it is decoded and decrypted.
  void note_content(const Body& body);
  /// `validation`, `verification`, `decryption` or `payloads`.
  void note_skipped(std::string_view step);

 private:
  void write();

  const CheckOptions& check_;
  Report& report_;
  std::vector<std::string_view> skipped_;
  bool has_payload_ = false;
  std::string handling_service_;
  std::string customization_;
  std::string root_;
  std::string document_id_;
};

}  // namespace xhe::detail
