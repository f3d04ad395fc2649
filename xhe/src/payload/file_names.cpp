#include "xhe/src/payload/file_names.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/src/text.h"
#include "base/src/xml/escape.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/payload/media_type.h"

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

std::string_view trimmed_id(const Payload& payload) { return payload.id ? trim(payload.id->value) : ""; }

std::string_view extension_for(const Payload& payload, bool keep_encrypted) {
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
  return extension;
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

void PayloadNames::add(const Payload& payload) {
  const std::string_view extension = extension_for(payload, keep_encrypted_);
  Choices choices{std::string(trimmed_id(payload)), fmt::format("payload-{}{}", choices_.size() + 1, extension)};
  if (!is_safe_name(choices.by_id)) {
    choices.by_id.clear();
  } else if (add_extension_ && choices.by_id.find('.') == std::string::npos) {
    choices.by_id += extension;
  }
  ++claims_[choices.by_position];
  if (const std::string id = to_lower(choices.by_id); id != choices.by_position) ++claims_[id];
  choices_.push_back(std::move(choices));
}

std::vector<std::string> PayloadNames::names() const {
  std::vector<std::string> names;
  names.reserve(choices_.size());
  for (const auto& [by_id, by_position] : choices_) {
    names.push_back(!by_id.empty() && claims_.at(to_lower(by_id)) == 1 ? by_id : by_position);
  }
  return names;
}

std::string file_name_of(const Source& source, bool names_are_files) {
  if (!source.path().empty()) return source.path().filename();
  return names_are_files && source.name() != "-" ? source.name() : "";
}

bool has_default_id(const Payload& payload, bool names_are_files) {
  if (!payload.id || !payload.content) return false;
  const std::string name = file_name_of(payload.content->source(), names_are_files);
  return !name.empty() && *payload.id == Identifier{name};
}

void warn_about_misplaced_files(const std::vector<Payload>& payloads, bool names_are_files, Report& report) {
  // A payload that is only named after its file was described by nobody, so no file can be meant for it.
  std::map<std::string, std::size_t> owners;
  for (std::size_t i = 0; i < payloads.size(); ++i) {
    if (has_default_id(payloads[i], names_are_files)) continue;
    if (payloads[i].id) owners.emplace(trimmed_id(payloads[i]), i);
    owners.emplace(fmt::format("payload-{}", i + 1), i);
  }
  for (std::size_t i = 0; i < payloads.size() && !owners.empty(); ++i) {
    const std::optional<Content>& content = payloads[i].content;
    const std::string name = content ? file_name_of(content->source(), names_are_files) : "";
    const bool is_described = !has_default_id(payloads[i], names_are_files);
    const std::string stem = std::filesystem::path(name).stem();
    auto owner = owners.find(name);
    if (owner == owners.end() && is_described && stem != trimmed_id(payloads[i])) owner = owners.find(stem);
    if (name.empty() || owner == owners.end() || owner->second == i ||
        (is_described && name == trimmed_id(payloads[i])))
      continue;
    report.add({.rule = "PAYLOAD-ORDER",
                .message = fmt::format(
                    "this file becomes payload {}{}, and its name is that of payload {}; give the "
                    "files in the manifest's order, or name each in the manifest",
                    i + 1, is_described && payloads[i].id ? ", with the ID " + quote(trimmed_id(payloads[i])) : "",
                    owner->second + 1),
                .severity = Severity::warning,
                .file = payloads[i].content.value().source().name()});
  }
}

void settle_default_ids(std::vector<Payload>& payloads, bool names_are_files) {
  std::set<std::string> taken;
  for (const Payload& payload : payloads) {
    if (payload.id && !has_default_id(payload, names_are_files)) taken.insert(to_lower(trim(payload.id->value)));
  }
  std::map<std::string, std::size_t> repeats;
  for (Payload& payload : payloads) {
    if (!payload.id || !has_default_id(payload, names_are_files)) continue;
    const std::filesystem::path name = fit_for_xml(payload.id->value);
    std::string id = name;
    while (!taken.insert(to_lower(id)).second) {
      id = fmt::format("{}-{}{}", name.stem().string(), ++repeats[name] + 1, name.extension().string());
    }
    payload.id->value = id;
  }
}

}  // namespace xhe::detail
