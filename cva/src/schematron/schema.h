#pragma once

#include <cstddef>
#include <deque>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "cva/src/schematron/query/program.h"
#include "xhe/cva/schematron.h"

// A schema in its minimal form (ISO/IEC 19757-3, 6.2): includes are resolved, abstract rules and patterns are expanded,
// and only the patterns of the chosen phase are left.

namespace xhe::cva::schematron {

/// Fixed text, and then a value.
struct TextPiece {
  std::string text{};
  const xpath::Expression* value = nullptr;
  /// For `xsl:copy-of`: nodes are copied as markup.
  bool copies = false;
};
using Text = std::vector<TextPiece>;

/// The attributes that SVRL repeats. Each is empty if it was not given.
struct Labels {
  std::string id{};
  std::string role{};
  std::string flag{};
};

/// A diagnostic or a property.
struct Remark {
  Labels labels{};
  std::string language{};
  std::string scheme{};
  Text text{};
};

struct Assertion {
  /// A `report` is a finding when its test is true, and an `assert` when it is false.
  bool is_report = false;
  Labels labels{};
  Severity severity = Severity::error;
  std::string test_text{};
  const xpath::Expression* test = nullptr;
  /// The node that a finding points at, if not the rule's.
  const xpath::Expression* subject = nullptr;
  Text text{};
  std::vector<Remark> diagnostics{};
  std::vector<Remark> properties{};
};

struct Rule {
  Labels labels{};
  std::string context_text{};
  std::vector<xpath::PatternPath> context{};
  std::vector<Assertion> assertions{};
};

struct Pattern {
  std::string id{};
  std::string title{};
  std::deque<Rule> rules{};
  /// Whether it is for an envelope as a whole, and not for each payload.
  bool is_for_envelope = false;
};

/// One alternative of a rule's context.
struct Candidate {
  /// In the order of the schema.
  std::size_t rank;
  std::size_t pattern;
  const Rule* rule;
  const xpath::PatternPath* path;
};

/// Its parts point at one another, so it stays where it was made.
struct Schema {
  /// The name of its main file.
  std::string file{};
  std::string title{};
  std::string version{};
  /// Empty if every pattern is active.
  std::string phase{};
  std::vector<detail::xml::Binding> prefixes{};
  Program program{};
  std::deque<Pattern> patterns{};
  /// The contexts that end in a name, by that local name, and the others. Each list is in order of rank.
  std::unordered_map<std::string_view, std::vector<Candidate>> named{};
  std::vector<Candidate> unnamed{};
};

/// The way into the public class.
struct Access {
  static Schematron wrap(std::shared_ptr<const Schema> schema) { return Schematron(std::move(schema)); }
  static const Schema& schema_of(const Schematron& schematron) { return *schematron.schema_; }
};

}  // namespace xhe::cva::schematron
