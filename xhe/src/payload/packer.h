#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "xhe/src/payload/body.h"
#include "xhe/src/services.h"

namespace xhe::detail {

class HeadStart;

/// A document, ready to be carried.
struct Packed {
  Body body{};
  /// The one given, or the one chosen.
  std::string media_type{};
  /// The bytes as they were given. Absent for content that was taken from an envelope.
  std::optional<Slice> original{};
  /// Set if it is well-formed XML, whether or not it can be an element.
  std::optional<XmlInput> xml{};
  std::string root_namespace{};
  std::string root_name{};
  /// Why XML travels as base64, if it does so unasked.
  std::string obstacle{};
  /// Of the parse that made `body.xml`, as in `xml::Prolog`.
  std::size_t parser_memory = 0;
};

/// Where in an envelope content is going to stand.
struct Surroundings {
  Edition edition = Edition::os;
  /// The declarations in force there.
  std::shared_ptr<const std::vector<xml::Binding>> scope = std::make_shared<std::vector<xml::Binding>>();
  /// Levels of elements around it.
  std::size_t depth = 0;
  Network::Carriage carriage{};
  Limits limits{};
  /// Whether an element will be encrypted, so that no receiver's validation or canonicalisation sees it.
  bool hidden = false;
};

/// Decides how the documents of one envelope travel, by the rules in docs/payloads.md.
class Packer {
 public:
  /// With a head start, the one document to pack is the one that it has stored.
  explicit Packer(Spool& spool, HeadStart* head_start = nullptr) : spool_(spool), head_start_(head_start) {}

  /// `media_type` may be empty. Throws `Rejected` for an empty document and for malformed XML, and `UsageError` if
  /// the form and the type would make a receiver misread the content.
  Packed pack(const Slice& document, const std::string& name, ContentForm form, std::string_view media_type,
              const Surroundings& surroundings);

 private:
  void pack_xml(Packed& packed, ContentForm form, const Surroundings& surroundings);

  Spool& spool_;
  HeadStart* head_start_;
  /// Of the signatures in earlier payloads.
  std::set<std::string> ids_;
};

}  // namespace xhe::detail
