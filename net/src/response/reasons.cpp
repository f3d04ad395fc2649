#include "net/src/response/reasons.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/escape.h"
#include "net/src/response/documents.h"
#include "xhe/error.h"

namespace xhe::net {
namespace response {
namespace {

/// `text` on one line, cut between two characters if it has more than `most` bytes.
std::string shortened(std::string_view text, std::size_t most) {
  constexpr std::string_view kMore = "...";
  std::string line = detail::collapsed(text);
  if (line.size() <= most) return line;
  std::size_t size = most - kMore.size();
  while (size > 0 && (static_cast<unsigned char>(line[size]) & 0xC0) == 0x80) --size;
  return line.substr(0, size).append(kMore);
}

/// Whether a step is `name` or `name[N]`, for a name that the table lists.
bool is_known_step(std::string_view step, const Table& table) {
  const std::size_t bracket = std::min(step.find('['), step.size());
  const std::string_view index = step.substr(bracket);
  const bool is_plain = index.empty() || (index.size() > 2 && index.back() == ']' &&
                                          index.find_first_not_of("0123456789", 1) == index.size() - 1);
  return is_plain && table.path_names.contains(step.substr(0, bracket));
}

/// The path as far as its names are the network's own. The sender chose the others, and a name can hold a secret.
std::string known_part_of(std::string_view path, const Table& table) {
  std::string known;
  while (path.starts_with('/')) {
    const std::string_view step = path.substr(0, path.find('/', 1));
    if (!is_known_step(step.substr(1), table) || known.size() + step.size() > kLongestPath) break;
    known += step;
    path.remove_prefix(step.size());
  }
  return known.empty() ? std::string(kNoPath) : known;
}

std::string line_of(const Fault& fault) {
  if (fault.line == 0) return "";
  if (fault.lines_of_payload == 0) return fmt::format(", line {} of the envelope", fault.line);
  return fmt::format(", line {} of payload {}", fault.line, fault.lines_of_payload);
}

std::string spelt_as_listed(const std::string& given, const std::vector<std::string>& known, std::string_view what) {
  const auto found = std::ranges::find(known, detail::to_lower(given), detail::to_lower);
  if (found != known.end()) return *found;
  throw UsageError(fmt::format("--reject: {} is not {}; {}", detail::quote(given), what,
                               known.empty() ? "leave it out" : "use " + detail::listed(known, "or")));
}

}  // namespace

Reason own_reason(const Reason& given, const Table& table, std::vector<std::string>& notes) {
  std::vector<std::string> codes;
  codes.reserve(table.codes.size());
  for (const auto& entry : table.codes) codes.push_back(entry.first);
  Reason reason{.code = spelt_as_listed(given.code, codes, "a code of this network")};
  if (detail::is_blank(given.text)) throw UsageError("--reject needs a text after its code");
  if (const auto unfit = detail::xml::unwritable(given.detail + ' ' + given.text)) {
    throw UsageError(fmt::format("--reject: XML cannot hold {}", *unfit));
  }
  std::string text = given.text;
  if (table.kind == Table::Kind::mlr) {
    // A Message Level Response has no place of its own for a detail code.
    if (!given.detail.empty()) text = given.detail + ": " + text;
  } else {
    const std::string what = "a detail code of " + reason.code;
    if (!given.detail.empty()) reason.detail = spelt_as_listed(given.detail, table.codes.at(reason.code), what);
    reason.path = known_part_of(given.path, table);
  }
  reason.text = shortened(text, kLongestText);
  if (reason.text != detail::collapsed(text)) {
    notes.push_back(fmt::format("the text of a --reject is cut to {} bytes", kLongestText));
  }
  return reason;
}

Reason reason_for(const Fault& fault, const Answer& answer, const Table& table) {
  constexpr std::size_t kLongestRule = 80;
  const std::string rule = shortened(fit_identifier(fault.rule), kLongestRule);
  const bool is_receipt = table.kind == Table::Kind::receipt;
  const std::string source = rule.empty() ? "" : fmt::format(" (rule {}{})", rule, is_receipt ? "" : line_of(fault));
  return {answer.code, is_receipt ? answer.detail : "", shortened(answer.text, kLongestText - source.size()) + source,
          is_receipt ? known_part_of(fault.path, table) : ""};
}

void bound(std::vector<Reason>& reasons, const Table& table) {
  if (reasons.size() <= kMostReasons) return;
  const std::size_t left_out = reasons.size() - (kMostReasons - 1);
  reasons.resize(kMostReasons);
  Reason& last = reasons.back();
  last.text = fmt::format("There are {} more faults, which are not listed", left_out);
  last.path = table.kind == Table::Kind::receipt ? kNoPath : "";
}

}  // namespace response

Reason reason(std::string_view text) {
  const std::size_t colon = std::min(text.find(':'), text.size());
  const std::size_t slash = std::min(text.find('/'), colon);
  const auto between = [&](std::size_t mark, std::size_t end) {
    return mark < end ? std::string(detail::trim(text.substr(mark + 1, end - mark - 1))) : "";
  };
  Reason parsed{std::string(detail::trim(text.substr(0, slash))), between(slash, colon), between(colon, text.size())};
  if (parsed.code.empty() || parsed.text.empty() || (slash < colon && parsed.detail.empty())) {
    throw UsageError(fmt::format("--reject takes CODE:TEXT or CODE/DETAIL:TEXT, not {}", detail::quote(text)));
  }
  return parsed;
}

}  // namespace xhe::net
