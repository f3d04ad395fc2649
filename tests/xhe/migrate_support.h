#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>

#include "base/src/xml/tree.h"
#include "tests/support/old_envelopes.h"
#include "tests/xhe/round_trip.h"
#include "xhe/rewrite.h"

namespace xhe::test {

inline Made migrated(std::string source, const ConvertOptions& options = {}, Edition edition = Edition::os) {
  Made made;
  made.report = convert(Source::bytes(std::move(source)), Sink::string(made.bytes), edition, options);
  return made;
}

/// The envelope that a source gives, which must be valid.
inline Envelope migrated_envelope(std::string source, const ConvertOptions& options = {}) {
  const Made made = migrated(std::move(source), options);
  EXPECT_TRUE(is_valid(made.report));
  const ReadResult result = read(Source::bytes(made.bytes));
  EXPECT_TRUE(is_valid(result.report));
  return result.envelope.value_or(Envelope{});
}

/// What `unwrap` gives, without a finding, from the envelope that a source gives.
inline std::string migrated_payload(std::string source) {
  const Made made = migrated(std::move(source));
  EXPECT_TRUE(is_valid(made.report));
  const Made out = unwrapped(made.bytes);
  EXPECT_EQ(messages(out.report), "");
  return out.bytes;
}

/// Each item of the migration extension, as its kind and the last step of its path: "Element Standard".
inline Strings kept_items(const Envelope& envelope) {
  Strings items;
  if (envelope.extensions.empty() || envelope.extensions.back().uri != Identifier{"urn:xhe:migration:1"}) return items;
  const auto tree = detail::xml::parse_tree(Source::bytes(envelope.extensions.back().content));
  for (const detail::xml::Node* item : tree->root().children) {
    const std::string_view path = item->attribute("path").value_or("");
    items.push_back(fmt::format("{} {}", item->name.local, path.substr(path.rfind('/') + 1)));
  }
  return items;
}

/// Each finding as "RULE@line", with a question mark if it is a warning. With an error, nothing may have been written.
inline Strings migration_findings(std::string source, const ConvertOptions& options = {}) {
  const Made made = migrated(std::move(source), options);
  EXPECT_EQ(made.bytes.empty(), !made.report.valid());
  Strings found;
  for (const Finding& finding : made.report.findings()) {
    found.push_back(
        fmt::format("{}@{}{}", finding.rule, finding.position.line, finding.severity == Severity::warning ? "?" : ""));
  }
  return found;
}

inline std::string notes_of(const Made& made) {
  std::string text;
  for (const std::string& note : made.report.notes) text += note + '\n';
  return text;
}

}  // namespace xhe::test
