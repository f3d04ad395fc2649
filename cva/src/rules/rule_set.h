#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "cva/src/rules/context_index.h"
#include "cva/src/rules/message.h"
#include "cva/src/rules/value_list.h"
#include "cva/src/xpath/pattern.h"

// A CVA file, compiled.

namespace xhe::cva::rules {

/// How a violation is reported, where an annotation says so. See "Naming findings" in docs/value-checks.md.
struct Label {
  std::string rule{};
  std::optional<Severity> severity{};
  Message message{};
};

struct ValueTest {
  std::string id;
  xpath::Expression expression;
  std::optional<Label> label;
};

struct InstanceMetadata {
  xpath::Expression address;
  xpath::Expression identification;
};
using MetadataSet = std::vector<InstanceMetadata>;

/// A list as one context cites it.
struct CitedList {
  const ValueList* list;
  /// For each of the context's metadata, the values that name this list.
  std::vector<std::vector<std::string>> identities;
};

struct Context {
  xpath::Pattern pattern{};
  std::vector<const ValueTest*> tests{};
  /// Only those that have values: the others impose nothing (A7).
  std::vector<CitedList> lists{};
  const MetadataSet* metadata = nullptr;
  std::string mark{};
  Message message{};
  std::optional<Label> label{};

  /// What must be known of the document to judge an item that matches.
  xpath::Reach reach = xpath::Reach::attributes;
  /// Whether it names something of XHE. If not, it sees each payload as a document of its own.
  bool sees_envelope = false;
};

struct RuleSet {
  /// Of the main file.
  std::string name;
  std::deque<ValueTest> tests;
  std::deque<ValueList> lists;
  std::deque<MetadataSet> metadata_sets;
  /// From the highest priority to the lowest (A3, A6).
  std::deque<Context> contexts;
  ContextIndex index;

  /// Whether every item can be judged by its end tag, so that a document need not be held in memory.
  bool streams = true;
  /// False for rules about some other vocabulary alone, which must find in an envelope just what they would find in
  /// the bare payloads.
  bool checks_header = true;
  /// Whether a rule names an element whose text is a whole payload, in base64 or encrypted.
  bool reads_payload_text = false;
  /// The prefixes of the options, then of the main file's root.
  std::vector<detail::xml::Binding> bindings;
};

/// Works out all that follows from `contexts`.
void analyse(RuleSet& rules);

}  // namespace xhe::cva::rules
