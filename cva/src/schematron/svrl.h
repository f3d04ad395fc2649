#pragma once

#include <memory>
#include <string>

#include "xhe/cva/schematron.h"
#include "xhe/validate.h"

namespace xhe::cva::schematron {

/// Records the check of one input in the Schematron Validation Report Language (ISO/IEC 19757-3, annex D).
class Svrl {
 public:
  /// The schemas in `check` must outlive it.
  explicit Svrl(const CheckOptions& check);
  Svrl(const Svrl&) = delete;
  Svrl& operator=(const Svrl&) = delete;
  ~Svrl();

  /// The same options, in which each `Schematron` is replaced by a checker that also records. For one thread.
  [[nodiscard]] const CheckOptions& options() const { return check_; }
  /// The SVRL document, given the report that those options led to. Its other findings, such as those of the XML
  /// Schema, become failed assertions too, so that a reader never takes a bad document for a good one.
  [[nodiscard]] std::string text(const Report& report) const;

 private:
  class Recorder;
  struct Record;

  CheckOptions check_;
  std::unique_ptr<Record> record_;
};

}  // namespace xhe::cva::schematron
