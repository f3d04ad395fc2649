#pragma once

#include <map>
#include <string>
#include <typeinfo>

#include "xhe/error.h"
#include "xhe/report.h"

namespace xhe::detail {

/// What an operation had learnt when an exception ended it, as `Report::sections` would have held it. An `Error` from
/// `verify` or `unwrap` is also one of these.
struct ReportSections {
  std::map<std::string, std::string> sections;
};

template <typename Failure>
struct FailureWithSections final : Failure, ReportSections {
  FailureWithSections(const Failure& failure, const Report& report)
      : Failure(failure), ReportSections{report.sections} {}
};

/// Runs `step`. An `Error` from it goes on as the same kind of error, with the report's sections.
/// One of a derived type, which a caller's sink may throw, goes on as it is.
template <typename Step>
void keeping_sections(const Report& report, const Step& step) {
  try {
    step();
  } catch (const UsageError& failure) {
    if (typeid(failure) != typeid(UsageError)) throw;
    throw FailureWithSections<UsageError>(failure, report);
  } catch (const Error& failure) {
    if (typeid(failure) != typeid(Error)) throw;
    throw FailureWithSections<Error>(failure, report);
  }
}

}  // namespace xhe::detail
