#include "xhe/src/payload/head_start.h"

#include <algorithm>

#include "base/src/io/background_writer.h"

namespace xhe::detail {
namespace {

/// More than the names of any real vocabulary take.
constexpr std::size_t kUsualParserMemory = std::size_t{1} << 20;

/// That the root ends where the whitespace at the end begins, and that nothing inside it needs special care.
XmlSurvey guess_survey(const Slice& document, const Surroundings& surroundings) {
  constexpr std::uint64_t kTail = 256;
  XmlSurvey guess = survey_start_of_xml(document, surroundings);
  const Slice& bytes = guess.markup.bytes;
  const std::uint64_t tail = bytes.size() - std::min(kTail, bytes.size());
  Markup::Element& root = guess.markup.element.value();
  const std::uint64_t end = tail + bytes.part(tail, bytes.size()).string().find_last_not_of(" \t\r\n") + 1;
  root.end = std::max(end, root.begin + 1 + root.qualified.size());
  guess.parser_memory = kUsualParserMemory;
  return guess;
}

/// Compares what can change after the root's start tag. The content's depth and its use of declarations around it
/// matter only through `impossible`, and too high a figure for memory only makes `wrap` more careful.
bool guess_holds(const XmlSurvey& guess, const XmlSurvey& truth) {
  const Markup& guessed = guess.markup;
  const Markup& found = truth.markup;
  return guess.impossible == truth.impossible && guess.unwise == truth.unwise &&
         guess.parser_memory >= truth.parser_memory && guessed.element.value().end == found.element.value().end &&
         guessed.has_neighbours == found.has_neighbours && guessed.xsi_type == found.xsi_type &&
         guessed.relative_namespace == found.relative_namespace &&
         guessed.signature_ids.size() == found.signature_ids.size();
}

}  // namespace

Slice HeadStart::store(const Source& source, std::uint64_t most) {
  if (!bytes_) bytes_ = Spool::create()->store(source, most);
  return *bytes_;
}

XmlSurvey HeadStart::survey(const Surroundings& surroundings, Spool& spool) {
  if (truth_.valid()) return truth_.get();
  const Slice document = bytes_.value();
  if (document.size() < kBytesBeforeThread || !is_in_utf8(document)) return survey_xml(document, surroundings, spool);
  const XmlSurvey guess = guess_survey(document, surroundings);
  // UTF-8 needs no spool. If there is no thread to be had, the parse runs when it is waited for.
  truth_ = std::async(std::launch::async | std::launch::deferred,
                      [document, surroundings] { return survey_xml(document, surroundings, *Spool::create()); });
  return guess_.emplace(guess);
}

bool HeadStart::misled() const {
  if (!guess_) return false;
  try {
    return !guess_holds(*guess_, truth_.get());
  } catch (...) {
    return true;  // `survey` throws it again, where it would have come without a guess.
  }
}

}  // namespace xhe::detail
