#include "cva/src/schematron/query/regex.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <algorithm>
#include <array>
#include <new>
#include <utility>

#include "cva/src/schematron/query/numbers.h"

namespace xhe::cva::schematron {

/// One regular expression at work on one text. PCRE2's own match limit starts afresh at each place in the text, and
/// does not count the characters that a repetition runs over, so alone it would allow quadratic time. The callouts
/// count both.
class Regex::Search {
 public:
  Search(const Regex& regex, std::string_view text, RegexBudget& budget)
      : regex_(regex),
        text_(text),
        budget_(budget),
        data_(pcre2_match_data_create_from_pattern(regex.code_.get(), nullptr), pcre2_match_data_free),
        context_(pcre2_match_context_create(nullptr), pcre2_match_context_free) {
    if (!data_ || !context_) throw std::bad_alloc();
    const std::uint64_t allowed = kFreeSteps + kStepsForByte * text.size();
    last_step_ = budget.steps + allowed;
    pcre2_set_match_limit(context_.get(), static_cast<std::uint32_t>(std::min<std::uint64_t>(allowed, UINT32_MAX)));
    pcre2_set_depth_limit(context_.get(), kDeepest);
    pcre2_set_heap_limit(context_.get(), static_cast<std::uint32_t>(std::min(budget.most_bytes, kMostHeap) / 1024));
    pcre2_set_callout(context_.get(), count, this);
  }

  /// Whether there is a match from `offset` on; nothing if a limit was reached.
  std::optional<bool> find(std::size_t offset) {
    return outcome(pcre2_match(regex_.code_.get(), subject(), text_.size(), offset, PCRE2_NO_UTF_CHECK, data_.get(),
                               context_.get()));
  }

  /// The same by PCRE2's other matcher, which never goes back in the text, but knows nothing of groups.
  std::optional<bool> find_without_backtracking() {
    std::array<int, 1000> workspace{};
    return outcome(pcre2_dfa_match(regex_.code_.get(), subject(), text_.size(), 0,
                                   PCRE2_NO_UTF_CHECK | PCRE2_DFA_SHORTEST, data_.get(), context_.get(),
                                   workspace.data(), workspace.size()));
  }

  /// Of the last match; group 0 is all of it.
  [[nodiscard]] std::string_view group(std::size_t number) const {
    const PCRE2_SIZE* ends = pcre2_get_ovector_pointer(data_.get()) + 2 * number;
    return ends[0] == PCRE2_UNSET ? std::string_view() : text_.substr(ends[0], ends[1] - ends[0]);
  }

 private:
  static constexpr std::uint64_t kFreeSteps = 5'000'000;
  static constexpr std::uint64_t kStepsForByte = 16;
  static constexpr std::uint32_t kDeepest = 1'000'000;
  static constexpr std::uint64_t kMostHeap = std::uint64_t{16} << 20;

  [[nodiscard]] PCRE2_SPTR subject() const { return reinterpret_cast<PCRE2_SPTR>(text_.empty() ? "" : text_.data()); }

  static std::optional<bool> outcome(int status) {
    if (status < 0 && status != PCRE2_ERROR_NOMATCH) return std::nullopt;
    return status >= 0;
  }

  static int count(pcre2_callout_block* block, void* self) {
    constexpr std::size_t kBytesForStep = 4;
    auto& search = *static_cast<Search*>(self);
    const std::size_t here = block->current_position;
    // A repetition that ends where the last one did has still run all the way from the new start.
    if (std::exchange(search.start_, block->start_match) != block->start_match) search.position_ = search.start_;
    std::size_t bytes = std::max(here, search.position_) - std::min(here, search.position_);
    // A back-reference that fails may have compared as much as has been matched.
    if (search.regex_.has_back_references_) bytes += here - search.start_;
    search.position_ = here;
    search.budget_.steps += 1 + bytes / kBytesForStep;
    return search.budget_.steps > search.last_step_ ? PCRE2_ERROR_CALLOUT : 0;
  }

  const Regex& regex_;
  std::string_view text_;
  RegexBudget& budget_;
  std::unique_ptr<pcre2_match_data, void (*)(pcre2_match_data*)> data_;
  std::unique_ptr<pcre2_match_context, void (*)(pcre2_match_context*)> context_;
  std::uint64_t last_step_ = 0;
  std::size_t start_ = 0;
  std::size_t position_ = 0;
};

Regex::Regex(std::string_view pattern, std::string_view flags, const std::optional<std::string>& replacement)
    : pattern_(pattern) {
  const PcrePattern translated = translate_regex(pattern, flags);
  has_back_references_ = translated.has_back_references;
  int error = 0;
  PCRE2_SIZE offset = 0;
  code_.reset(pcre2_compile(reinterpret_cast<PCRE2_SPTR>(translated.text.c_str()), translated.text.size(),
                            PCRE2_UTF | PCRE2_MATCH_UNSET_BACKREF, &error, &offset, nullptr),
              pcre2_code_free);
  if (!code_) {
    std::array<PCRE2_UCHAR, 200> message{};
    pcre2_get_error_message(error, message.data(), message.size());
    throw BadRegex(reinterpret_cast<const char*>(message.data()));
  }
  if (!replacement) return;
  RegexBudget budget{UINT64_MAX};
  if (matches("", budget).value_or(true)) throw BadRegex("it matches the empty string, which replace() forbids");
  read_replacement(*replacement);
}

/// Functions and Operators, 7.6.3.
void Regex::read_replacement(std::string_view text) {
  std::uint32_t groups = 0;
  pcre2_pattern_info(code_.get(), PCRE2_INFO_CAPTURECOUNT, &groups);
  const auto digit = [&](std::size_t i) { return static_cast<std::size_t>(text[i] - '0'); };
  const auto has_digit = [&](std::size_t i) { return i < text.size() && is_decimal_digit(text[i]); };
  replacement_.emplace_back();
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '$') {
      if (!has_digit(++i)) throw BadRegex("a $ in its replacement needs a digit after it, or \\ before it");
      std::size_t number = digit(i);
      while (has_digit(i + 1) && number * 10 + digit(i + 1) <= groups) number = number * 10 + digit(++i);
      if (number <= groups) replacement_.back().group = number;
      replacement_.emplace_back();
      continue;
    }
    if (text[i] == '\\' && (++i == text.size() || (text[i] != '\\' && text[i] != '$')))
      throw BadRegex("a \\ in its replacement needs \\ or $ after it");
    replacement_.back().text += text[i];
  }
}

std::optional<bool> Regex::matches(std::string_view text, RegexBudget& budget) const {
  const std::optional<bool> found = Search(*this, text, budget).find(0);
  if (found.has_value() || has_back_references_) return found;
  // Backtracking keeps a frame for each repetition of a group, which a long and harmless text soon uses up.
  return Search(*this, text, budget).find_without_backtracking();
}

std::optional<std::string> Regex::replace(std::string_view text, RegexBudget& budget) const {
  Search search(*this, text, budget);
  std::string result;
  for (std::size_t done = 0; result.size() <= budget.most_bytes; ++budget.steps) {
    const std::optional<bool> found = search.find(done);
    if (!found.has_value()) break;
    if (!*found) return std::move(result.append(text.substr(done)));
    const std::string_view match = search.group(0);
    if (match.empty()) break;
    const auto start = static_cast<std::size_t>(match.data() - text.data());
    result += text.substr(done, start - done);
    for (const Piece& piece : replacement_)
      result.append(piece.text).append(piece.group ? search.group(*piece.group) : "");
    done = start + match.size();
  }
  return std::nullopt;
}

}  // namespace xhe::cva::schematron
