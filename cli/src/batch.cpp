#include "cli/src/batch.h"

#include <fmt/format.h>

#include <algorithm>
#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>

#include "cli/src/progress.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

struct JobResult {
  Report report{};
  /// Set if the job threw.
  std::optional<Status> failed{};
  std::string message{};
};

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
  /// Bounds the reports that wait behind one slow input.
  static constexpr std::size_t kMostAhead = 256;

  void take_work() {
    std::unique_lock lock(mutex_);
    for (;;) {
      caught_up_.wait(lock, [&] { return failure_ || started_ - delivered_ < kMostAhead; });
      if (failure_ || started_ == count_) return;
      const std::size_t index = started_++;
      lock.unlock();
      JobResult result = work_(index);
      lock.lock();
      waiting_.emplace(index, std::move(result));
      deliver_ready(lock);
    }
  }

  /// Prints without the lock. No other thread can deliver meanwhile, since the result that is next has been taken.
  void deliver_ready(std::unique_lock<std::mutex>& lock) {
    while (!failure_ && !waiting_.empty() && waiting_.begin()->first == delivered_) {
      auto next = waiting_.extract(waiting_.begin());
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
      return {.failed = status_of(failure), .message = describe(failure)};
    }
  };
  std::map<Status, std::size_t> counts;
  const auto deliver = [&](std::size_t index, const JobResult& result) {
    const std::string& file = files[index];
    if (result.failed) reporter.failure(result.message, file);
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
