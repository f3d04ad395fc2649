#include "cva/src/grammar/grammar.h"

#include <algorithm>

#include "base/src/namespaces.h"
#include "base/src/text.h"
#include "base/src/words.h"

namespace xhe::cva::grammar {
namespace {

std::vector<Particle> particles_of(std::string_view notation) {
  std::vector<Particle> particles;
  if (notation == kOnlyText || notation == kForeign) return particles;
  for (const std::string_view word : detail::words_of(notation)) {
    std::string names(word.substr(0, word.find_first_of("?*+")));
    std::ranges::replace(names, '|', ' ');
    const std::vector<std::string_view> choices = detail::words_of(names);
    particles.push_back({{choices.begin(), choices.end()},
                         word.ends_with('?') || word.ends_with('*'),
                         word.ends_with('*') || word.ends_with('+')});
  }
  return particles;
}

}  // namespace

bool Particle::allows(std::string_view name) const { return std::ranges::count(names, name) > 0; }

Grammar::Grammar(std::span<const Form> forms) {
  for (const Form& form : forms) {
    types_.emplace(form.key, Type{form, particles_of(form.children), particles_of(form.attributes)});
  }
}

const Type& Grammar::type(std::string_view parent, std::string_view name) const {
  const auto own = types_.find(std::string(parent).append("/").append(name));
  return own != types_.end() ? own->second : types_.at(std::string(name));
}

bool Element::admit_attribute(const detail::xml::Name& name) const {
  if (std::ranges::any_of(type_->attributes, [&](const Particle& p) { return p.allows(name.qualified); })) return true;
  if (name.ns != detail::kXsiNamespace) on_fault_({Fault::Kind::unknown_attribute, std::string(name.qualified)});
  return false;
}

void Element::require_attributes(std::span<const detail::xml::Attribute> given) const {
  for (const Particle& particle : type_->attributes) {
    const auto is_it = [&](const detail::xml::Attribute& one) { return particle.allows(one.name.qualified); };
    if (particle.optional || std::ranges::any_of(given, is_it)) continue;
    on_fault_({Fault::Kind::missing_attribute, particle.names[0]});
  }
}

bool Element::admit(const detail::xml::Name& child, std::string_view own_namespace) {
  if (type_->form.children == kForeign) {
    const bool is_foreign = !child.ns.empty() && child.ns != own_namespace;
    if (!is_foreign) on_fault_({Fault::Kind::child_not_foreign, std::string(child.local)});
    return false;
  }
  const std::vector<Particle>& particles = type_->children;
  std::size_t next = particle_ + (matched_ > 0 && !particles[particle_].repeats ? 1 : 0);
  while (next < particles.size() && !particles[next].allows(child.local)) ++next;
  if (next == particles.size()) {
    const Fault::Kind kind = type_->holds_elements() ? Fault::Kind::misplaced_child : Fault::Kind::child_in_text;
    on_fault_({kind, std::string(child.qualified)});
    return false;
  }
  require_before(next);
  matched_ = next == particle_ ? matched_ + 1 : 1;
  particle_ = next;
  return true;
}

void Element::admit_text(std::string_view text) const {
  if (!type_->holds_elements() || detail::is_blank(text)) return;
  on_fault_({Fault::Kind::stray_text, std::string(detail::trim(text))});
}

void Element::require_before(std::size_t particle) const {
  for (std::size_t i = particle_ + (matched_ > 0 ? 1 : 0); i < particle; ++i) {
    const Particle& skipped = type_->children[i];
    if (!skipped.optional) on_fault_({Fault::Kind::missing_child, detail::listed(skipped.names, "or")});
  }
}

}  // namespace xhe::cva::grammar
