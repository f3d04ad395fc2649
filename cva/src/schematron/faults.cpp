#include "cva/src/schematron/faults.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/words.h"

namespace xhe::cva::schematron {
namespace {

std::string line_of(const Finding& place, const Finding& head) {
  return fmt::format("line {}{}", place.position.line, place.file == head.file ? "" : " of " + place.file);
}

}  // namespace

void Faults::lacks(const std::string& feature, const Finding& place) {
  const auto known = std::ranges::find(lacks_, feature, &Lack::feature);
  if (known == lacks_.end()) {
    lacks_.push_back({feature, place, 1});
  } else {
    ++known->uses;
  }
}

void Faults::note(const Finding& fault) {
  constexpr std::size_t kMostFaults = 20;
  const auto same = [&](const Finding& known) {
    return known.position == fault.position && known.message == fault.message;
  };
  if (broken_.size() < kMostFaults && std::ranges::none_of(broken_, same)) broken_.push_back(fault);
}

void Faults::raise() const {
  if (broken_.empty() && lacks_.empty()) return;
  Finding head = broken_.empty() ? lacks_.front().first : broken_.front();
  std::vector<std::string> parts;
  parts.reserve(broken_.size() + 1);
  for (const Finding& fault : broken_) {
    parts.push_back(parts.empty() ? fault.message : fmt::format("at {}, {}", line_of(fault, head), fault.message));
  }
  if (!lacks_.empty()) {
    const auto describe = [&](const Lack& lack) {
      return fmt::format("{} ({}{})", lack.feature, line_of(lack.first, head),
                         lack.uses > 1 ? fmt::format(" and {} more", lack.uses - 1) : "");
    };
    parts.push_back(
        "this schema uses what xhe does not support, so none of it is run: " + detail::joined(lacks_, ", ", describe) +
        "; write those rules another way, or run the schema with an XSLT 2.0 processor");
  }
  if (broken_.empty()) head.rule = kUnsupportedRule;
  head.message = detail::joined(parts, "; also, ");
  throw Error(head);
}

}  // namespace xhe::cva::schematron
