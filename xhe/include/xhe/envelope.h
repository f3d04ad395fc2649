#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/io.h"
#include "xhe/values.h"

namespace xhe {

namespace detail {
struct Markup;
}

/// The two published sets of namespaces: the OASIS Standard, and Committee Specification 02.
enum class Edition { os, cs02 };

/// XHE 2.4 and 2.5.
struct Party {
  std::vector<Identifier> ids{};
  bool operator==(const Party&) const = default;
};

/// A party from `ID` or `SCHEME::ID`. Throws `UsageError` if either part is empty.
Party party(std::string_view text);

/// XHE 2.8.
struct ExternalReference {
  Identifier id{};
  std::optional<DateTime> available_from{};
  std::optional<DateTime> available_until{};
  std::optional<Text> login{};
  std::optional<Text> password{};
  bool operator==(const ExternalReference&) const = default;
};

/// XHE 2.7.
struct ScopeCriterion {
  Code type{};
  Text value{};
  bool operator==(const ScopeCriterion&) const = default;
};

/// XHE 2.6.
struct BusinessScope {
  std::vector<ScopeCriterion> criteria{};
  std::vector<ExternalReference> references{};
  bool operator==(const BusinessScope&) const = default;
};

/// XHE 2.3.
struct Header {
  /// `wrap` fills an empty one with a new UUID.
  Identifier id{};
  std::optional<Identifier> uuid{};
  /// `wrap` fills an empty one with the present time.
  DateTime created{};
  std::optional<BusinessScope> scope{};
  std::optional<Party> from{};
  std::vector<Party> to{};
  bool operator==(const Header&) const = default;
};

/// How a payload's bytes stand in `PayloadContent`. docs/payloads.md has the rules behind `automatic`.
enum class ContentForm { automatic, xml, text, base64 };

/// The form for `auto`, `xml`, `text` or `base64`.
std::optional<ContentForm> content_form_named(std::string_view name);

/// A payload's content: a handle to bytes that are streamed, never held. Cheap to copy.
class Content {
 public:
  /// A document for `wrap` to carry.
  explicit Content(Source source, ContentForm form = ContentForm::automatic)
      : source_(std::move(source)), form_(form) {}
  /// Content as it stood in an envelope. `read` makes these, and `wrap` writes them again as they were.
  explicit Content(std::shared_ptr<const detail::Markup> markup);

  /// The document; for content from an envelope, the XML between the tags of `PayloadContent`.
  [[nodiscard]] const Source& source() const { return source_; }
  [[nodiscard]] ContentForm form() const { return form_; }
  /// Null unless the content comes from an envelope.
  [[nodiscard]] const std::shared_ptr<const detail::Markup>& markup() const { return markup_; }

 private:
  Source source_;
  ContentForm form_ = ContentForm::automatic;
  std::shared_ptr<const detail::Markup> markup_;
};

/// XHE 2.9.2.
struct Payload {
  std::optional<Identifier> id{};
  std::vector<Text> descriptions{};
  std::optional<Code> document_type{};
  /// A media type. It describes the plaintext of an encrypted payload. `wrap` fills it in when it is absent.
  std::optional<Code> content_type{};
  std::optional<Identifier> customization_id{};
  std::optional<Identifier> profile_id{};
  std::optional<Identifier> profile_execution_id{};
  std::optional<Identifier> handling_service_id{};
  std::optional<Code> validation_type{};
  std::optional<Identifier> validation_version_id{};
  bool encrypted = false;
  std::optional<Text> encryption_method{};
  std::optional<Text> hash{};
  std::optional<ExternalReference> decryption_information{};
  std::optional<ExternalReference> decryption_key{};
  std::vector<ExternalReference> relevant_references{};
  /// A payload has this or `content` (XHE 4, clause 3), except the one that describes a host (clause 2).
  std::optional<ExternalReference> external{};
  std::optional<Content> content{};

  /// The file's bytes, with its name as the ID. The file is read by `wrap`.
  static Payload from_file(const std::filesystem::path& path, ContentForm form = ContentForm::automatic);
  static Payload from_source(Source source, ContentForm form = ContentForm::automatic);
  static Payload by_reference(std::string url);
};

/// XHE 2.10.
struct Extension {
  std::optional<Identifier> id{};
  std::optional<Text> name{};
  std::optional<Identifier> agency_id{};
  std::optional<Text> agency_name{};
  std::optional<Identifier> version_id{};
  std::optional<Identifier> agency_uri{};
  std::optional<Identifier> uri{};
  std::optional<Code> reason_code{};
  std::optional<Text> reason{};
  /// One XML element in a namespace, in UTF-8, that declares every prefix it uses.
  std::string content{};
  bool operator==(const Extension&) const = default;
};

/// XHE 2.2. Signatures are not part of the value: they hold for one serialisation only.
struct Envelope {
  Edition edition = Edition::os;
  std::vector<Extension> extensions{};
  Identifier version{"1.0"};
  std::optional<Identifier> customization_id{};
  std::optional<Identifier> profile_id{};
  std::optional<Identifier> profile_execution_id{};
  Header header{};
  std::vector<Payload> payloads{};
};

}  // namespace xhe
