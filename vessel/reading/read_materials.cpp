#include <algorithm>

#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::vessel {
namespace {

/// What is left out is as in `usual`.
Steel read_metal(const Entry& table, const Steel& usual) {
  table.allow_only({"yield", "k", "young", "poisson", "density"});
  const auto value = [&](std::string_view key, const Limits& of_steel, const Limits& of_aluminium) {
    return table.optional_number(key, usual.corrodes() ? of_steel : of_aluminium);
  };
  return {.yield = value("yield", {150, 390, "N/mm²"}, {50, 260, "N/mm²"}).value_or(usual.yield),
          .young = value("young", {150000, 250000, "N/mm²"}, {60000, 80000, "N/mm²"}).value_or(usual.young),
          .poisson = table.optional_number("poisson", {0, 0.45, ""}).value_or(usual.poisson),
          .density = value("density", {6, 9, "t/m³"}, {2.4, 3, "t/m³"}).value_or(usual.density),
          .k = value("k", {0.5, 1.6, ""}, {0.9, 5, ""}),
          .k_place = table.find("k").value_or(table).place()};
}

bool is_a_light_alloy(const Entry& table) {
  return table.key() == aluminium().name || table.optional_number("density", {2.4, 9, "t/m³"}).value_or(9) < 4 ||
         table.optional_number("young", {60000, 250000, "N/mm²"}).value_or(1e9) < 100000;
}

/// Lightest first.
std::vector<Scantling> read_sizes(const Entry& table, std::string_view key, Member like) {
  constexpr size_t most = 200;
  std::vector<Scantling> sizes;
  for (const Entry& item : table.items_of(key)) {
    if (const Scantling size = read_size(item, like); std::ranges::count(sizes, size) == 0) sizes.push_back(size);
  }
  if (table.find(key) && (sizes.empty() || sizes.size() > most))
    table.at(key).refuse(message("{} has {} sizes", key, sizes.size()),
                         message("List from 1 to {}, or leave it out", most));
  std::ranges::stable_sort(sizes, {}, [](const Scantling& size) { return size.thickness + size.profile.area; });
  return sizes;
}

Stock read_stock(const Entry& table) {
  table.allow_only({"plates", "profiles", "most_profiles"});
  const std::vector<Scantling> profiles = read_sizes(table, "profiles", Member::frame);
  // A yard that has none of the best kind makes do with the others.
  const auto best = [&](ProfileKind kind, bool is_wanted) {
    std::vector<Scantling> some = profiles;
    std::erase_if(some, [&](const Scantling& size) { return (size.profile.kind == kind) != is_wanted; });
    return some.empty() ? profiles : some;
  };
  Stock stock{read_sizes(table, "plates", Member::deck), best(ProfileKind::pipe, false), best(ProfileKind::pipe, true),
              best(ProfileKind::flat_bar, true)};
  if (const auto most = table.find("most_profiles")) stock.most_profiles = most->whole_number({1, 100, ""});
  return stock;
}

}  // namespace

void read_materials(const Entry& file, Vessel& vessel) {
  if (const auto table = file.find("material")) vessel.steel = read_metal(*table, {});
  if (const auto tables = file.find("materials")) {
    for (const Entry& table : tables->entries()) {
      Steel& own = vessel.materials[table.key()] = read_metal(table, is_a_light_alloy(table) ? aluminium() : Steel());
      own.name = table.key();
    }
  }
  if (const auto table = file.find("stock")) vessel.schedule.stock = std::make_shared<Stock>(read_stock(*table));
}

}  // namespace mastori::vessel
