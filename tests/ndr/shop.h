#pragma once

#include <string>
#include <string_view>

#include "tests/support/support.h"
#include "xhe/ndr/model.h"
#include "xhe/schemas.h"

// The sample model of val/model, which these tests change in small ways.

namespace xhe::test {

/// A file of val/model.
std::string sample(std::string_view name);
inline std::string shop() { return sample("shop.csv"); }
inline std::string shop_with(std::string_view from, std::string_view to) { return replaced(shop(), from, to); }

/// The sample order with one extension, which holds `content`.
std::string order_with_extension(const std::string& content);

/// The whole line of a CSV model that holds `part`.
std::string row(const std::string& model, std::string_view part);
std::string without_row(const std::string& model, std::string_view part);
/// With the row that holds `first` moved to just after the one that holds `second`.
std::string moved_row(const std::string& model, std::string_view first, std::string_view second);

/// The smallest configuration that generates the shop, with further members.
std::string settings(std::string_view members = {});

Report checked(const std::string& model, const std::string& configuration = settings());

/// What the generator makes of a model, in the folder `out`. The files of val/model lie beside the configuration.
class Generated {
 public:
  explicit Generated(const std::string& model = shop(), const std::string& configuration = settings());

  /// Generates another model into the same folder.
  Report add(const std::string& model, const std::string& configuration) const;
  /// A file below `out`, with no white space between its tags.
  [[nodiscard]] std::string xml(const std::string& path) const;
  /// A common fragment of the runtime set, such as `BasicComponents`.
  [[nodiscard]] std::string xsd(const std::string& part) const { return xml("xsdrt/common/Shop-" + part + ".xsd"); }
  /// The runtime schemas of the order.
  [[nodiscard]] Schemas schemas() const;

  Scratch folder;
  Report report;
};

/// The twenty of CCTS, without their spaces.
inline Strings representation_terms() {
  return {"Amount",     "BinaryObject", "Graphic", "Picture", "Sound", "Video",   "Code", "DateTime", "Date", "Time",
          "Identifier", "Indicator",    "Measure", "Numeric", "Value", "Percent", "Rate", "Quantity", "Text", "Name"};
}

/// How many times `part` occurs.
std::size_t occurrences(std::string_view text, std::string_view part);

}  // namespace xhe::test
