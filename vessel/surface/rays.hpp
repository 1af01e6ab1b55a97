#pragma once

#include "mastori/vessel/surface/surface.hpp"

namespace mastori::vessel {

/// Where parallel rays meet a surface. It does not matter which way its facets turn, or whether they join.
class Rays {
 public:
  struct Side {
    int axis = 0;
    Range range;
    int count = 1;
  };

  /// They run along the third axis. `staggered` rows sample a level step fairly.
  Rays(const std::vector<Facet>& facets, const Side& columns, const Side& rows, const Place& place,
       bool staggered = false);

  int columns() const { return columns_; }
  int rows() const { return rows_; }
  /// Rising.
  const std::vector<double>& at(int column, int row) const { return hits_[(column * rows_) + row]; }

 private:
  int columns_, rows_;
  std::vector<std::vector<double>> hits_;
};

}  // namespace mastori::vessel
