#pragma once

#include "mastori/hydro/equilibrium.hpp"
#include "mastori/hydro/solid_tree.hpp"

namespace mastori::hydro {

/// Does as `heeled`, again and again, and seeks the body's tree only once. The body and the loading must outlive it.
class Heeler {
 public:
  Heeler(const Body& body, const Loading& loading) : body_(body), loading_(loading), tree_(SolidTree::of(body.solid)) {}

  std::optional<Afloat> operator()(double heel, const Afloat& from) const;

 private:
  const Body& body_;
  const Loading& loading_;
  const SolidTree* tree_;
};

}  // namespace mastori::hydro
