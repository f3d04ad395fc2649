#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cva/src/profile_rules.h"
#include "xhe/io.h"
#include "xhe/network.h"
#include "xhe/src/network/profile.h"
#include "xhe/values.h"

// A profile's network.json. docs/networks.md describes each field. An empty string means that there is no rule.

namespace xhe::detail {

/// The files by which payloads are judged.
struct ContentFiles {
  std::vector<ProfileFile> schemas{};
  std::vector<ProfileFile> schematron{};

  [[nodiscard]] bool empty() const { return schemas.empty() && schematron.empty(); }
};

/// A kind of business document, such as Sweden's message.
struct DocumentSettings {
  /// A field of the envelope that must have the value of an element of the document.
  struct Equality {
    enum class Field { id, from, to, handling_service };
    Field field = Field::id;
    ElementPath path{};
    std::string rule{};
    Severity severity = Severity::error;
  };
  enum class Demand { optional, required, forbidden };
  /// One identifier of the document, which also says how it travels.
  struct Type {
    std::string id{};
    Demand signature = Demand::optional;
    Demand encryption = Demand::optional;
    /// The type that answers this one. Empty if it gets no answer.
    std::string response{};
  };

  /// For messages: "message", "receipt".
  std::string name{};
  ElementStep root{};
  /// Never empty. `wrap` takes the first unless it is told another.
  std::vector<Type> types{};
  ContentFiles files{};
  /// Elements that the schemas allow any text, which the validator therefore need not hold.
  std::vector<ElementPath> free_text{};
  std::uint64_t most_bytes = 0;
  std::string size_rule{};
  std::vector<Equality> equalities{};
};

struct NetworkSettings {
  struct Criterion {
    std::string code{};
    /// Empty if only the user can know it.
    std::string usual_value{};
    std::string meaning{};
  };
  enum class PayloadIds { file_name, position, none };
  /// The rules that an envelope breaks by its document type.
  struct TypeRules {
    std::string unknown{};
    std::string no_signature{};
    std::string signature{};
    std::string no_encryption{};
    std::string encryption{};
  };
  /// Where the network's SMP records hold certificates, and what a record is filed under.
  struct Smp {
    std::string extension_id{};
    std::string encryption_type{};
    std::string signing_type{};
    /// Codes of the business scope. If empty, the document type comes from the first payload.
    std::string document_scope{};
    std::string document_scheme_scope{};
    Identifier signing_document{};
  };

  std::string name{};
  /// The CVA files, each of which judges the envelope on its own: those of the profiles that this one extends first.
  std::vector<ProfileFile> rules{};
  /// The rule that demands UTF-8, which a CVA file cannot see.
  std::string utf8_rule{};
  /// The rule that demands base64 of all text content, which a CVA file does not see either.
  std::string base64_rule{};
  /// A built-in profile that checks more, which a note names when an envelope holds one of its documents.
  std::string see_also{};

  std::optional<Identifier> customization_id{};
  std::optional<Identifier> profile_id{};
  std::vector<Criterion> scope{};

  bool sender_required = false;
  bool scheme_required = false;
  std::string party_scheme{};
  /// The warning for a party whose scheme is not listed, or whose ID has other characters than letters and digits.
  std::string party_form_rule{};
  std::vector<std::string> party_schemes{};
  /// The listed scheme that another name stands for.
  std::map<std::string, std::string> party_scheme_aliases{};

  PayloadIds payload_ids = PayloadIds::file_name;
  bool content_type_required = false;
  /// Templates, in which `<namespace>`, `<name>` and `<scope:CODE>` are replaced.
  std::string xml_document_type{};
  std::string other_document_type{};
  /// Children of a payload's root whose values go into its `Payload`.
  ElementPath customization_id_from{};
  ElementPath profile_id_from{};
  /// For every XML payload.
  ContentFiles payload_files{};

  /// If there are any, the first payload must be one of them.
  std::vector<DocumentSettings> documents{};
  TypeRules type_rules{};

  Network::Carriage carriage{};
  ReceivingPolicy policy{};
  Smp smp{};
  /// The responses.json of the profile, or else of the nearest one that it extends.
  std::optional<Source> responses{};

  /// Each gives null if there is none.
  [[nodiscard]] const DocumentSettings::Type* find_type(std::string_view id) const;
  [[nodiscard]] const DocumentSettings* document_of_type(std::string_view id) const;
  [[nodiscard]] const DocumentSettings* document_with_root(std::string_view ns, std::string_view local) const;
  /// The document type that a header names. Empty unless it names exactly one.
  [[nodiscard]] std::string_view type_in(const Header& header) const;
};

/// Null unless the network is a `NetworkProfile`.
const NetworkSettings* settings_of(const Network* network);

/// Reads the settings in a profile's folder, and those that they extend. Throws `Error`, which names the file and the
/// field.
NetworkSettings read_network_settings(const ProfileFile& folder);

/// The names of the profiles that are compiled in, sorted. It reads none of them.
std::vector<std::string> built_in_network_names();

/// The settings of those profiles, in that order. Each has the name of its folder.
const std::vector<NetworkSettings>& built_in_networks();

}  // namespace xhe::detail
