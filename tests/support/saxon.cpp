#include "tests/support/saxon.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace xhe::test {
namespace {

/// Returns the records that Saxon.java prints.
Strings run_saxon(const Scratch& scratch, const std::string& mode, const std::string& input) {
  const Outcome outcome = scratch.run({"java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp",
                                       "/usr/share/java/Saxon-HE.jar", source_path("tests/support/Saxon.java"), mode},
                                      input);
  if (outcome.status != 0) throw std::runtime_error("Saxon failed: " + outcome.err);
  return fields_of(outcome.out, '\f');
}

SaxonVerdict saxon_verdict(const std::string& record) {
  if (record.starts_with("error ")) return {{}, record};
  SaxonVerdict verdict;
  for (const std::string& line : fields_of(record, '\n')) {
    const Strings fields = fields_of(line, '\t');
    verdict.failures.push_back({fields.at(0), fields.at(1), fields.at(2)});
  }
  return verdict;
}

}  // namespace

Strings SaxonVerdict::rules() const {
  Strings all;
  all.reserve(failures.size());
  for (const SaxonFailure& failure : failures) all.push_back(failure.rule);
  std::ranges::sort(all);
  return all;
}

std::ostream& operator<<(std::ostream& stream, const SaxonVerdict& verdict) {
  for (const SaxonFailure& failure : verdict.failures) stream << failure.rule << ": " << failure.message << '\n';
  return stream << verdict.error;
}

std::vector<std::vector<SaxonVerdict>> saxon_schematron(const std::vector<SaxonJob>& jobs) {
  const Scratch scratch;
  std::string input;
  std::size_t count = 0;
  for (const SaxonJob& job : jobs) {
    input += "schema " + job.schema + '\f';
    for (const std::string& document : job.documents) {
      input += scratch.write(fmt::format("{}.xml", count++), document) + '\f';
    }
  }
  const Strings records = run_saxon(scratch, "schematron", input);
  std::vector<std::vector<SaxonVerdict>> verdicts(jobs.size());
  std::size_t next = 0;
  for (std::size_t job = 0; job < jobs.size(); ++job) {
    verdicts[job].resize(jobs[job].documents.size());
    for (SaxonVerdict& verdict : verdicts[job]) verdict = saxon_verdict(records.at(next++));
  }
  return verdicts;
}

std::vector<SaxonVerdict> saxon_schematron(const std::string& schema, const Strings& documents) {
  return saxon_schematron({SaxonJob{schema, documents}}).front();
}

Strings saxon_values(const std::string& document, const Strings& expressions) {
  const Scratch scratch;
  std::string input = scratch.write("document.xml", document) + '\f';
  for (const std::string& expression : expressions) input += expression + '\f';
  return run_saxon(scratch, "values", input);
}

}  // namespace xhe::test
