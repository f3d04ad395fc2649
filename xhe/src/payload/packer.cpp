#include "xhe/src/payload/packer.h"

#include <fmt/format.h>

#include "base/src/io/text_sniffer.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "xhe/error.h"
#include "xhe/src/payload/head_start.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/payload/xml_survey.h"

namespace xhe::detail {
namespace {

/// Why the bytes cannot be the text of an element; empty if they can.
std::string_view why_not_text(const Slice& bytes) {
  TextSniffer sniffer;
  bytes.copy_to(sniffer);
  if (sniffer.is_blank()) return "it is only whitespace";
  if (sniffer.fits_xml()) return "";
  return sniffer.has_no_controls() ? "it is not UTF-8" : "it has control characters";
}

bool reads_back_as_text(const Slice& bytes, TextCoding coding) {
  return coding == TextCoding::literal || (coding == TextCoding::base64_if_valid && !is_taken_for_base64(bytes));
}

/// Chooses between text and base64, and a type under which the receiver will read the content as it was written.
void pack_bytes(Packed& packed, const std::string& name, ContentForm form, std::string_view guess,
                const Network::Carriage& carriage) {
  const Slice& bytes = packed.body.bytes;
  const bool type_given = !packed.media_type.empty();
  const std::string type = type_given ? packed.media_type : std::string(guess.empty() ? kTextType : guess);
  const TextCoding coding = text_coding(type, carriage);
  const std::string_view not_text = why_not_text(bytes);

  if (form == ContentForm::automatic) {
    form = not_text.empty() && reads_back_as_text(bytes, coding) ? ContentForm::text : ContentForm::base64;
  }
  packed.body.form = form;
  packed.media_type = type;
  if (form == ContentForm::base64) {
    const bool is_no_text = !type_given && type == kTextType && !not_text.empty();
    if (coding != TextCoding::literal && !is_no_text) return;
    if (type_given) {
      throw UsageError(
          fmt::format("{} has to travel as base64{}{}, and a receiver would take that for the text itself under "
                      "the type {}; leave out --content-type, or give {}",
                      printable(name), not_text.empty() ? "" : " because ", not_text, quote(type), kBinaryType));
    }
    packed.media_type = kBinaryType;
  } else if (!not_text.empty()) {
    throw UsageError(
        fmt::format("{} cannot travel as text because {}; leave out --content text", printable(name), not_text));
  } else if (!reads_back_as_text(bytes, coding)) {
    if (type_given || carriage.text_as_base64) {
      throw UsageError(fmt::format("a receiver would decode {} as base64 under {}; leave out --content text",
                                   printable(name),
                                   carriage.text_as_base64 ? "this network" : "the type " + quote(type)));
    }
    packed.media_type = kTextType;
  }
}

}  // namespace

void Packer::pack_xml(Packed& packed, ContentForm form, const Surroundings& surroundings) {
  XmlSurvey survey = head_start_ != nullptr ? head_start_->survey(surroundings, spool_)
                                            : survey_xml(packed.body.bytes, surroundings, spool_);
  packed.xml = {packed.body.bytes, {.limits = surroundings.limits}, /*is_payload=*/true};
  packed.root_namespace = survey.markup.element.value().ns;
  packed.root_name = survey.markup.element.value().local;
  if (form == ContentForm::text || form == ContentForm::base64) return;

  std::set<std::string> ids;
  for (const auto& id : survey.markup.signature_ids) {
    if ((!ids.insert(id.value).second || ids_.contains(id.value)) && !survey.unwise) {
      survey.unwise = fmt::format("its Id {} is already used in the envelope", quote(id.value));
    }
  }
  packed.obstacle =
      survey.impossible.value_or(form == ContentForm::xml || surroundings.hidden ? "" : survey.unwise.value_or(""));
  if (!packed.obstacle.empty()) return;
  ids_.merge(ids);
  packed.parser_memory = survey.parser_memory;
  packed.body = {std::make_shared<const Markup>(std::move(survey.markup))};
}

Packed Packer::pack(const Slice& document, const std::string& name, ContentForm form, std::string_view media_type,
                    const Surroundings& surroundings) {
  if (document.size() == 0) {
    throw Rejected("XHE-4", "the file is empty, and XHE cannot carry empty content; leave it out", {1, 1});
  }
  Packed packed{{nullptr, document}, std::string(media_type), document};
  const std::string head = document.head(4096);
  const std::string ascii = xml::ascii_head(head);
  const std::string_view start = trim(ascii);
  std::string_view guess = guess_media_type(head, name);
  if (start.starts_with("<?xml") && !is_xml_type(guess)) guess = kXmlType;

  // XML is required if the caller says so, or if the file does and the caller has not asked for its bare bytes.
  const bool guessing = media_type.empty();
  const bool required = form == ContentForm::xml || is_xml_type(media_type) ||
                        (guessing && form == ContentForm::automatic && is_xml_type(guess));
  if (required || (guessing && (is_xml_type(guess) || (guess.empty() && start.starts_with('<'))))) {
    try {
      pack_xml(packed, form, surroundings);
      if (!is_xml_type(guess)) guess = kXmlType;
    } catch (const Rejected&) {
      if (required) throw;
      guess = "";
    }
  }

  if (packed.body.xml) {
    if (guessing) packed.media_type = guess;
  } else if (form == ContentForm::xml) {
    throw UsageError(fmt::format("{} cannot be an element because {}; leave out --content xml to carry it as base64",
                                 printable(name), packed.obstacle));
  } else {
    pack_bytes(packed, name, packed.obstacle.empty() ? form : ContentForm::base64, guess, surroundings.carriage);
  }
  return packed;
}

}  // namespace xhe::detail
