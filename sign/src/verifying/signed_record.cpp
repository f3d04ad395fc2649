#include "sign/src/verifying/signed_record.h"

#include "sign/src/syntax/nodes.h"
#include "sign/src/verifying/judge.h"

namespace xhe::sign {
namespace {

class RecordReading final : public FirstReading<xml::Handler> {
 public:
  RecordReading() : FirstReading(usual_recipe(), Holder::root) {}

  void judge(const SignedText& record, const crypto::TrustStore& trust, Report& report) {
    list_signatures(record, report);
    if (const auto& relative = survey_.relative_namespace) {
      throw detail::Rejected("SIG-NAMESPACE",
                             fmt::format("it declares the relative namespace {}, which cannot be canonicalised",
                                         detail::quote(relative->uri)),
                             relative->position);
    }
    report_doubts(judge_signatures(record, survey_, digester_, trust, report), report);
  }
};

}  // namespace

SignedRecord::SignedRecord(const Source& source) {
  const auto copy = detail::Spool::create();
  prolog_ = xml::parse(source, *tree_, {.limits = limits_, .copy = copy.get()});
  text_ = copy->since(0);
}

Report SignedRecord::verify(const crypto::TrustStore& trust) const {
  return detail::collect({}, [&](Report& report) {
    const std::vector<const xml::Node*> signatures = root().children_named(kDsigNamespace, "Signature");
    if (signatures.empty()) reject(root(), "SIG-MISSING", "it is not signed");
    if (signatures.size() > limits_.signatures) {
      reject(root(), "LIMIT", fmt::format("it has more than the limit of {} signatures", limits_.signatures));
    }
    const SignedText record{Holder::root, text_, prolog_, signatures, limits_};
    RecordReading reading;
    record.replay(reading);
    reading.judge(record, trust, report);
  });
}

}  // namespace xhe::sign
