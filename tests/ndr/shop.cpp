#include "tests/ndr/shop.h"

#include <stdexcept>

namespace xhe::test {

std::string sample(std::string_view name) { return read_file(source_path("val/model/" + std::string(name))); }

std::string order_with_extension(const std::string& content) {
  return replaced(
      sample("order.xml"), "<cbc:ID>",
      "<e:ShopExtensions xmlns:e='urn:example:shop:ExtensionComponents'><e:ShopExtension><e:ExtensionContent>" +
          content + "</e:ExtensionContent></e:ShopExtension></e:ShopExtensions><cbc:ID>");
}

std::string row(const std::string& model, std::string_view part) {
  const std::size_t at = model.find(part);
  if (at == std::string::npos) throw std::logic_error("no row has " + std::string(part));
  const std::size_t begin = model.rfind('\n', at) + 1;
  return model.substr(begin, model.find('\n', at) + 1 - begin);
}

std::string without_row(const std::string& model, std::string_view part) {
  return replaced(model, row(model, part), "");
}

std::string moved_row(const std::string& model, std::string_view first, std::string_view second) {
  return replaced(without_row(model, first), row(model, second), row(model, second) + row(model, first));
}

std::string settings(std::string_view members) {
  return R"({"version": 1, "name": "Shop", "namespace": "urn:example:shop:")" +
         std::string(members.empty() ? "" : ", ") + std::string(members) + "}";
}

Report checked(const std::string& model, const std::string& configuration) {
  return ndr::check_model(Source::bytes(model, "model.csv"),
                          {.configuration = Source::bytes(configuration, "model.json")});
}

Generated::Generated(const std::string& model, const std::string& configuration) {
  for (const char* name : {"shop.csv", "shop.json", "currencies.gc"}) folder.write(name, sample(name));
  report = add(model, configuration);
}

Report Generated::add(const std::string& model, const std::string& configuration) const {
  return ndr::generate(Source::bytes(model, "model.csv"), Source::file(folder.write("model.json", configuration)),
                       folder.path("out"));
}

std::string Generated::xml(const std::string& path) const {
  std::string text = folder.read("out/" + path);
  for (auto at = text.find(">\n"); at != std::string::npos; at = text.find(">\n", at + 1)) {
    text.erase(at + 1, text.find('<', at) - at - 1);
  }
  return text;
}

Schemas Generated::schemas() const { return Schemas::load({folder.path("out/xsdrt/maindoc/Shop-Order.xsd")}); }

std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (auto at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

}  // namespace xhe::test
