#include "cva/src/rules/explain.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "base/src/words.h"

namespace xhe::cva::rules {
namespace {

using detail::quote;
using QualifyingLists = std::vector<const ValueList*>;

std::string item_name(const xmlNode& item) {
  if (item.type == XML_DOCUMENT_NODE) return "the document";
  if (item.type == XML_ATTRIBUTE_NODE) return "@" + std::string(dom::local_name(item));
  if (dom::is_element(&item)) return std::string(dom::local_name(item));
  return item.type == XML_TEXT_NODE ? "the text" : item.type == XML_COMMENT_NODE ? "the comment" : "the instruction";
}

/// The first few codes that pass a test, quoted.
template <typename Test>
std::vector<std::string> codes_where(const QualifyingLists& lists, std::size_t most, const Test& test) {
  std::vector<std::string> found;
  for (const ValueList* list : lists) {
    for (const std::string_view code : list->codes->in_order) {
      if (!test(code) || std::ranges::find(found, quote(code)) != found.end()) continue;
      found.push_back(quote(code));
      if (found.size() == most) return found;
    }
  }
  return found;
}

enum class Slip { none, swapped, one_character };

/// Whether one slip of the hand turns one text into the other.
Slip slip_between(std::string_view a, std::string_view b) {
  if (a.size() < b.size()) std::swap(a, b);
  if (a.size() - b.size() > 1) return Slip::none;
  const std::size_t same = std::ranges::mismatch(a, b).in1 - a.begin();
  a.remove_prefix(same);
  b.remove_prefix(same);
  if (a.empty()) return Slip::none;
  if (a.substr(1) == b.substr(a.size() == b.size() ? 1 : 0)) return Slip::one_character;
  const bool swapped = b.size() > 1 && a[0] == b[1] && a[1] == b[0] && a.substr(2) == b.substr(2);
  return swapped ? Slip::swapped : Slip::none;
}

/// `text` without whitespace, no-break and zero-width spaces included.
std::string without_spaces(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::string_view before = text;
    const char32_t c = detail::take_character(text);
    if (c > ' ' && c != 0xA0 && c != 0x200B && c != 0xFEFF) result += before.substr(0, before.size() - text.size());
  }
  return result;
}

/// The codes that differ from `bare`, which has no spaces, in spaces and letter case at most.
std::vector<std::string_view> codes_alike(const std::string& bare, const QualifyingLists& lists) {
  std::vector<std::string_view> alike;
  for (const ValueList* list : lists) {
    Codes::Folded& folded = *list->codes->folded;
    std::call_once(folded.made, [&] {
      for (const std::string_view code : list->codes->in_order)
        folded.codes[detail::to_lower(without_spaces(code))].push_back(code);
    });
    const auto found = folded.codes.find(detail::to_lower(bare));
    if (found != folded.codes.end()) alike.insert(alike.end(), found->second.begin(), found->second.end());
  }
  return alike;
}

std::string likely_cause(std::string_view value, const QualifyingLists& lists) {
  constexpr std::size_t kSuggestions = 3;
  constexpr std::size_t kShortList = 8;
  // A hint is a courtesy. A stranger chooses how many are made, so none may cost much.
  constexpr std::size_t kLongestListSearched = 5000;
  const std::string bare = value.size() > kLongestValueExplained ? std::string(value) : without_spaces(value);
  const std::vector<std::string_view> alike = codes_alike(bare, lists);
  const auto same = std::ranges::find(alike, bare, without_spaces);
  if (same != alike.end()) return fmt::format(": whitespace counts, and the code is {}", quote(*same));
  if (!alike.empty()) return fmt::format(": letter case counts, and the code is {}", quote(alike.front()));

  const auto is_long = [](const ValueList* list) { return list->codes->in_order.size() > kLongestListSearched; };
  std::vector<std::string> codes;
  for (const Slip slip : {Slip::swapped, Slip::one_character}) {
    if (bare.size() < 2 || std::ranges::any_of(lists, is_long)) break;
    codes = codes_where(lists, kSuggestions, [&](std::string_view code) { return slip_between(code, bare) == slip; });
    if (!codes.empty()) return fmt::format("; did you mean {}?", detail::listed(codes, "or"));
  }
  codes = codes_where(lists, kShortList + 1, [](std::string_view /*code*/) { return true; });
  return codes.size() > kShortList ? "" : "; use " + detail::listed(codes, "or");
}

std::string given_metadata(const Mismatch& mismatch) {
  return item_name(*mismatch.given) + " " + quote(dom::string_value(*mismatch.given));
}

std::string expected_metadata(const Mismatch& mismatch) {
  return mismatch.expected->empty() ? "no " + item_name(*mismatch.given)
                                    : item_name(*mismatch.given) + " " + quote(mismatch.expected->front());
}

std::string explain_no_list(std::span<const CitedList> lists, std::span<const Mismatch> mismatches) {
  std::vector<std::string> needs;
  for (std::size_t i = 0; i < lists.size(); ++i) {
    needs.push_back(fmt::format("{} goes with {}", lists[i].list->title(), expected_metadata(mismatches[i])));
  }
  return fmt::format("has metadata that matches no list: {} is given, but {}", given_metadata(mismatches.front()),
                     detail::listed(needs, "and"));
}

}  // namespace

bool shows_value(const xmlNode& item, const Context& context) {
  // An element's content is not kept for a context that looks only at attributes.
  const bool structure =
      context.reach == xpath::Reach::attributes || (context.lists.empty() && dom::Children(item) != nullptr);
  return item.type == XML_ATTRIBUTE_NODE || !structure;
}

std::string describe_item(const xmlNode& item, const Context& context, std::string_view value) {
  return shows_value(item, context) ? item_name(item) + " " + quote(value) : item_name(item);
}

std::string explain_lists(std::string_view value, std::span<const CitedList> lists,
                          std::span<const Mismatch> mismatches, bool search) {
  QualifyingLists qualifying;
  std::vector<std::string> titles;
  std::string cause;
  for (std::size_t i = 0; i < lists.size(); ++i) {
    const ValueList& list = *lists[i].list;
    if (mismatches[i].given == nullptr) {
      qualifying.push_back(&list);
      titles.push_back(list.title());
    } else if (list.codes->set.contains(value)) {
      cause = fmt::format("; it is in {}, but {} does not name that list", list.title(), given_metadata(mismatches[i]));
    }
  }
  if (qualifying.empty()) return explain_no_list(lists, mismatches);
  if (cause.empty() && search) cause = likely_cause(value, qualifying);
  return fmt::format("is not in the list {}{}", detail::listed(titles, "or"), cause);
}

std::string explain_test(const ValueTest& test) {
  return fmt::format("fails the test {}: {}", test.id, detail::collapsed(test.expression.text()));
}

}  // namespace xhe::cva::rules
