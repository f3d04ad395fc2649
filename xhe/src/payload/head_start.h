#pragma once

#include <cstdint>
#include <future>
#include <optional>

#include "xhe/src/payload/xml_survey.h"

namespace xhe::detail {

/// Lets `wrap` go on while its one large XML payload is parsed on a second thread. What that parse will show can nearly
/// always be guessed from the two ends of the document, so encrypting, signing and writing need not wait for it.
/// Whatever comes of a guess, be it an envelope, a finding or an exception, counts only if `misled` says no. Otherwise
/// `wrap` starts again, and is given the same bytes with the truth about them.
class HeadStart {
 public:
  /// Reads the source only the first time. Throws as `Spool::store` does.
  Slice store(const Source& source, std::uint64_t most);
  /// What `survey_xml` gives for those bytes, or a guess at it.
  XmlSurvey survey(const Surroundings& surroundings, Spool& spool);

  /// Whether a guess was given, and was wrong. Waits for the parse.
  [[nodiscard]] bool misled() const;
  void stop_guessing() { guess_.reset(); }

 private:
  /// In a spool of their own, which nothing writes to while the other thread reads.
  std::optional<Slice> bytes_;
  std::optional<XmlSurvey> guess_;
  std::shared_future<XmlSurvey> truth_;
};

}  // namespace xhe::detail
