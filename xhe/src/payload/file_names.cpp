#include "xhe/src/payload/file_names.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/src/text.h"
#include "base/src/xml/escape.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/payload/protection.h"

namespace xhe::detail {
namespace {

/// The names that Windows takes for devices, with any extension. Payloads often end up on a shared drive.
bool is_device_name(std::string_view name) {
  const std::string stem = to_lower(trim(name.substr(0, name.find('.'))));
  const bool numbered =
      stem.size() == 4 && (stem.starts_with("com") || stem.starts_with("lpt")) && stem[3] >= '0' && stem[3] <= '9';
  return numbered || stem == "con" || stem == "prn" || stem == "aux" || stem == "nul";
}

/// Not a path, not hidden, not an option to the next program, and not disguised by invisible characters.
bool is_safe_name(std::string_view name) {
  constexpr std::size_t kLongest = 200;
  return !name.empty() && name.size() <= kLongest && name.find_first_of(R"(/\:*?"<>|$`)") == std::string_view::npos &&
         name.find_first_of(".-~") != 0 && name.back() != '.' && printable(name) == name && !is_device_name(name);
}

std::string fallback_name(const Payload& payload, std::size_t position, bool keep_encrypted) {
  const bool is_element = payload.content && payload.content->markup()->element;
  const bool encrypted = is_encrypted(payload);
  std::string_view extension = file_extension(media_type_of(payload));
  if (encrypted && keep_encrypted) {
    extension = is_element ? ".xml" : ".bin";
  } else if (is_element && !is_xml_type(media_type_of(payload)) && (!encrypted || !payload.content_type)) {
    extension = ".xml";
  } else if (encrypted && !payload.content_type) {
    extension = ".bin";
  }
  return fmt::format("payload-{}{}", position, extension);
}

std::string fit_for_xml(std::string_view name) {
  std::string fit;
  while (!name.empty()) {
    std::string_view character = name;
    take_character(name);
    character.remove_suffix(name.size());
    fit += xml::unwritable(character) || (is_space(character[0]) && character != " ") ? "_" : character;
  }
  return is_blank(fit) ? "_" : std::string(trim(fit));
}

}  // namespace

std::vector<std::string> payload_file_names(const std::vector<Payload>& payloads, bool keep_encrypted) {
  const auto id_of = [](const Payload& payload) { return payload.id ? trim(payload.id->value) : ""; };
  // Counted without regard to case, for the file systems that ignore it.
  std::map<std::string, std::size_t> claims;
  std::vector<std::string> names;
  for (const Payload& payload : payloads) {
    names.push_back(fallback_name(payload, names.size() + 1, keep_encrypted));
    ++claims[names.back()];
    if (const std::string id = to_lower(id_of(payload)); id != names.back()) ++claims[id];
  }
  for (std::size_t i = 0; i < payloads.size(); ++i) {
    const std::string_view id = id_of(payloads[i]);
    if (is_safe_name(id) && claims[to_lower(id)] == 1) names[i] = id;
  }
  return names;
}

bool has_default_id(const Payload& payload) {
  if (!payload.id || !payload.content) return false;
  const std::filesystem::path& path = payload.content->source().path();
  return !path.empty() && *payload.id == Identifier{path.filename().string()};
}

void settle_default_ids(std::vector<Payload>& payloads) {
  std::set<std::string> taken;
  for (const Payload& payload : payloads) {
    if (payload.id && !has_default_id(payload)) taken.insert(to_lower(trim(payload.id->value)));
  }
  std::map<std::string, std::size_t> repeats;
  for (Payload& payload : payloads) {
    if (!payload.id || !has_default_id(payload)) continue;
    const std::filesystem::path name = fit_for_xml(payload.id->value);
    std::string id = name;
    while (!taken.insert(to_lower(id)).second) {
      id = fmt::format("{}-{}{}", name.stem().string(), ++repeats[name] + 1, name.extension().string());
    }
    payload.id->value = id;
  }
}

}  // namespace xhe::detail
