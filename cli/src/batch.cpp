#include "cli/src/batch.h"

#include <fmt/format.h>

#include <algorithm>
#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>

#include "base/src/report_sections.h"
#include "cli/src/progress.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

struct JobResult {
  Report report{};
  /// Set if the job threw.
  std::optional<Status> failed{};
  std::string message{};
  std::map<std::string, std::string> sections{};
};

/// Roughly the memory that a result holds.
std::size_t weight_of(const JobResult& result) {
  const Report& report = result.report;
  std::size_t bytes = report.payloads.size() * sizeof(PayloadOutcome);
  for (const Finding& finding : report.findings())
    bytes += sizeof finding + finding.message.size() + finding.path.size();
  for (const std::string& note : report.notes) bytes += note.size();
  for (const auto& [name, json] : report.sections) bytes += json.size();
  for (const auto& [name, json] : result.sections) bytes += json.size();
  return bytes;
}

/// Runs `work` for each index on several threads, and `deliver` for each result in the order of the indexes.
/// Whichever thread finishes the result that is next in order delivers it, so that no thread only waits.
class OrderedRun {
 public:
  using Work = std::function<JobResult(std::size_t)>;
  using Deliver = std::function<void(std::size_t, const JobResult&)>;

  OrderedRun(std::size_t count, Work work, Deliver deliver)
      : count_(count), work_(std::move(work)), deliver_(std::move(deliver)) {}

  void run(std::size_t threads) {
    {
      std::vector<std::jthread> others;
      for (std::size_t i = 1; i < threads; ++i) others.emplace_back([this] { take_work(); });
      take_work();
    }
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  /// Bound the reports that wait behind one slow input.
  static constexpr std::size_t kMostAhead = 256;
  static constexpr std::size_t kMostWeight = std::size_t{32} << 20;

  /// While a result waits, an earlier one is being made or delivered, so this becomes true again.
  [[nodiscard]] bool has_room() const { return started_ - delivered_ < kMostAhead && weight_ < kMostWeight; }

  void take_work() {
    std::unique_lock lock(mutex_);
    for (;;) {
      caught_up_.wait(lock, [&] { return failure_ || has_room(); });
      if (failure_ || started_ == count_) return;
      const std::size_t index = started_++;
      lock.unlock();
      JobResult result = work_(index);
      lock.lock();
      weight_ += weight_of(result);
      waiting_.emplace(index, std::move(result));
      deliver_ready(lock);
    }
  }

  /// Prints without the lock. No other thread can deliver meanwhile, since the result that is next has been taken.
  void deliver_ready(std::unique_lock<std::mutex>& lock) {
    while (!failure_ && !waiting_.empty() && waiting_.begin()->first == delivered_) {
      auto next = waiting_.extract(waiting_.begin());
      weight_ -= weight_of(next.mapped());
      lock.unlock();
      std::exception_ptr failure;
      try {
        const JobResult result = std::move(next.mapped());  // So that it is also freed without the lock.
        deliver_(next.key(), result);
      } catch (...) {
        failure = std::current_exception();
      }
      lock.lock();
      failure_ = failure;
      ++delivered_;
      caught_up_.notify_all();
    }
  }

  std::size_t count_;
  Work work_;
  Deliver deliver_;
  std::mutex mutex_;
  std::condition_variable caught_up_;
  std::size_t started_ = 0;
  std::size_t delivered_ = 0;
  std::size_t weight_ = 0;
  std::map<std::size_t, JobResult> waiting_;
  std::exception_ptr failure_;
};

}  // namespace

void Batch::declare(Options& options) {
  options.value("-j,--jobs", "N", jobs_, "Process up to N inputs at a time (default 1); reports keep the input order");
}

Status Batch::run(const std::vector<std::string>& files, const Reporter& reporter, const Job& job,
                  const Show& show) const {
  constexpr std::size_t kMostThreads = 256;
  const std::size_t threads = std::min({positive_number("--jobs", jobs_.value_or("1")), files.size(), kMostThreads});
  if (std::ranges::count(files, "-") > 1) throw UsageError("standard input can be read only once");

  const auto work = [&](std::size_t index) -> JobResult {
    try {
      return {job(input(files[index]), index)};
    } catch (const std::exception& failure) {
      JobResult result{.failed = status_of(failure), .message = describe(failure)};
      if (const auto* const known = dynamic_cast<const detail::ReportSections*>(&failure))
        result.sections = known->sections;
      return result;
    }
  };
  std::map<Status, std::size_t> counts;
  const auto deliver = [&](std::size_t index, const JobResult& result) {
    const std::string& file = files[index];
    if (result.failed) reporter.failure(result.message, file, result.sections);
    ++counts[result.failed ? *result.failed : show ? show(result.report, file) : reporter.report(result.report, file)];
    if (files.size() > 1 && progress_is_enabled())
      show_progress(index + 1, files.size(), fmt::format("{} of {} files", index + 1, files.size()));
  };
  OrderedRun(files.size(), work, deliver).run(threads);

  const Status highest = counts.empty() ? Status::good : counts.rbegin()->first;
  if (files.size() > 1 && !reporter.quiet()) {
    print_diagnostic(fmt::format("{} files: {} valid, {} not valid, {} not processed\n", files.size(),
                                 counts[Status::good], counts[Status::bad_document],
                                 counts[Status::bad_call] + counts[Status::failed]));
  }
  return highest;
}

}  // namespace xhe::cli
