#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "cva/src/dom/tree.h"
#include "cva/src/xpath/scope.h"
#include "xhe/cva/value_rules.h"

namespace xhe::cva::rules {

/// Followed by `NETWORK/FILE`, the URI of a file that is compiled in.
inline constexpr std::string_view kBuiltInBase = "xhe:/networks/";

/// A file that rules are read from.
struct Resource {
  Source source;
  /// Absolute: the base for the references in it.
  std::string uri;
  /// The same for every way of naming the file.
  std::string identity;
};

Resource resource_for(const Source& source);
/// Throws `Error` if no such file is compiled in.
Resource built_in_resource(std::string_view uri);

/// One CVA file as it is written.
class CvaFile {
 public:
  /// Throws `Error` if the file is missing or not well-formed. The options must outlive it.
  CvaFile(Resource resource, const RuleOptions& options);

  [[nodiscard]] xmlNode& root() const { return tree_->root(); }
  [[nodiscard]] const RuleOptions& options() const { return options_; }

  /// Throws `Error` at an element of the file.
  [[noreturn]] void fail(xmlNode& element, std::string rule, std::string message) const;
  /// For an expression on `element`, whose faults break `rule`.
  [[nodiscard]] xpath::Scope scope(xmlNode& element, std::string rule) const;
  /// The file that a URI attribute names, by the catalog or by the element's base URI (A10). Throws `Error` under
  /// `rule` if it is not a file on this machine.
  [[nodiscard]] Resource follow(xmlNode& element, std::string_view attribute, const std::string& rule) const;

 private:
  [[nodiscard]] Finding at(xmlNode& element, std::string rule) const;
  [[nodiscard]] std::string base_of(const xmlNode* element) const;

  Resource resource_;
  const RuleOptions& options_;
  std::unique_ptr<dom::Tree> tree_;
};

/// An attribute's value without the whitespace around it; empty if it is absent.
std::string_view token(const xmlNode& element, std::string_view name, std::string_view ns = {});

}  // namespace xhe::cva::rules
