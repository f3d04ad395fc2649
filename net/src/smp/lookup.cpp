#include "net/src/smp/lookup.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "base/src/words.h"
#include "crypto/src/keys/internals.h"
#include "net/src/smp/publishers.h"
#include "net/src/smp/shelf.h"
#include "xhe/error.h"

namespace xhe::net {

struct SmpRecords::State {
  smp::Publishers publishers;
  std::optional<crypto::Time> at_time;
  /// The first that has a record answers.
  std::vector<smp::Shelf> shelves;
};

namespace smp {
namespace {

std::string label_for(const Query& query) { return detail::to_lower(query.subject.participant.value); }

bool answers(const Record& record, const Subject& wanted) {
  if (!record.subject() || !record.subject()->participant.is(wanted.participant)) return false;
  Name stated = record.subject()->document_type;
  if (wanted.document_type.scheme.empty()) stated.scheme.clear();
  return stated.is(wanted.document_type);
}

std::vector<Record> records_for(const Shelf& shelf, const Query& query) {
  std::vector<Record> records = shelf.candidates(label_for(query)).records;
  std::erase_if(records, [&](const Record& record) { return !answers(record, query.subject); });
  return records;
}

std::string redirection(const Record& record) {
  return fmt::format("{} redirects to {}", detail::printable(record.name()),
                     detail::joined(record.redirects(), " and ", quoted_in_full));
}

/// `records` are genuine, and all answer the query. A redirect that has been followed stands beside its target. Any
/// others must agree: a record has no date, so nothing tells which of two is the newer, and to take both would keep
/// a withdrawn certificate alive.
Published read_answer(const std::vector<Record>& records, const Query& query, crypto::Time at) {
  std::optional<Published> answer;
  for (const Record& record : records) {
    Published published{detail::printable(record.name()), record.certificates(query.purpose, at)};
    if (published.certificates.empty() && !record.redirects().empty()) continue;
    if (!answer) {
      answer = std::move(published);
    } else if (answer->certificates != published.certificates) {
      throw Error(
          fmt::format("{} and {} are both the SMP record of {}, and publish different certificates; remove the "
                      "older one",
                      answer->record, published.record, query.subject.text()));
    }
  }
  if (answer) return std::move(*answer);
  throw UsageError(
      fmt::format("the SMP record of {} is elsewhere: {}; look up {} there, and give what you get with --smp",
                  query.subject.text(), redirection(records.front()), query.path()));
}

/// What is there instead of a missing record, for the message. `publishers` vouches for whatever is quoted.
std::vector<std::string> near_misses(const Shelf& shelf, const Query& query, const Publishers& publishers) {
  constexpr std::size_t kMostNearMisses = 4;
  const Candidates labelled = shelf.candidates(label_for(query));
  if (labelled.damage) std::rethrow_exception(labelled.damage);
  std::vector<Record> records = labelled.records;
  for (Record& record : shelf.candidates("").records) {
    const auto is_it = [&](const Record& other) { return other.name() == record.name(); };
    if (std::ranges::none_of(records, is_it)) records.push_back(std::move(record));
  }
  std::vector<std::string> misses;
  for (const Record& record : records) {
    if (misses.size() == kMostNearMisses) break;
    try {
      publishers.require_genuine(record);
    } catch (const Error&) {
      if (shelf.is_one_record()) throw;
      continue;
    }
    const bool is_redirect = !record.redirects().empty() || !record.subject();
    misses.push_back(is_redirect ? redirection(record)
                                 : fmt::format("{} is the record of {}", detail::printable(record.name()),
                                               record.subject()->text()));
  }
  return misses;
}

}  // namespace
}  // namespace smp

std::optional<smp::Published> SmpLookup::find(const SmpRecords& records, const smp::Query& query) {
  const SmpRecords::State& state = *records.state_;
  for (const smp::Shelf& shelf : state.shelves) {
    std::vector<smp::Record> found = smp::records_for(shelf, query);
    const auto is_redirect = [](const smp::Record& record) { return !record.redirects().empty(); };
    if (std::ranges::all_of(found, is_redirect)) {
      shelf.refresh();
      found = smp::records_for(shelf, query);
    }
    if (found.empty()) continue;
    for (const smp::Record& record : found) state.publishers.require_genuine(record);
    return smp::read_answer(found, query, state.at_time.value_or(crypto::now()));
  }
  return std::nullopt;
}

void SmpLookup::report_missing(const SmpRecords& records, const smp::Query& query) {
  std::string message = fmt::format(
      "there is no SMP record of {}; look up {} at that participant's SMP, and give what you get with --smp",
      query.subject.text(), query.path());
  for (const smp::Shelf& shelf : records.state_->shelves) {
    for (const std::string& miss : smp::near_misses(shelf, query, records.state_->publishers)) message += "; " + miss;
    if (const std::optional<std::string> unread = shelf.unread()) {
      throw Error(fmt::format("{}; it may be in a file that could not be read: {}", message, *unread));
    }
  }
  throw UsageError(message);
}

smp::Published SmpLookup::require(const SmpRecords& records, const smp::Query& query) {
  std::optional<smp::Published> published = find(records, query);
  if (!published) report_missing(records, query);
  return std::move(*published);
}

SmpRecords SmpRecords::load(const SmpOptions& options) {
  return SmpRecords(std::make_shared<State>(
      State{smp::Publishers(options.trust), options.trust.at_time, {smp::Shelf(options.records)}}));
}

SmpRecords SmpRecords::with(const std::vector<Source>& records) const {
  auto state = std::make_shared<State>(*state_);
  state->shelves.insert(state->shelves.begin(), smp::Shelf(records));
  return SmpRecords(std::move(state));
}

std::vector<crypto::Certificate> SmpRecords::certificates(const Identifier& participant,
                                                          const Identifier& document_type,
                                                          std::string_view type_code) const {
  const smp::Subject subject{smp::Name::of(participant), smp::Name::of(document_type)};
  return SmpLookup::require(*this, {subject, {std::string(type_code)}}).certificates;
}

}  // namespace xhe::net
