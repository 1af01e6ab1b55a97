#pragma once

#include <map>
#include <unordered_map>

#include "mastori/solver/nastran/control.hpp"

namespace mastori::solver::nastran {

/// Cards that refer to each other by number. One that is not supported does harm only if something refers to it.
enum class Family : unsigned char { system, material, property, load, constraint, method };

/// A rectangular coordinate system.
struct System {
  Vec3 origin;
  Axes axes;
};

/// The bulk data, sorted so that cards can find each other.
class Bulk {
 public:
  /// Refuses a card of a kind that always matters and is not supported.
  Bulk(std::vector<Card> cards, Ledger& unused);
  /// After all has been read: refuses each field that was not, and lists the cards that nothing refers to.
  void account_for_the_rest() const;

  /// In the order of the deck.
  const std::vector<const Card*>& named(const std::string& name) const;
  /// The one card of a name that may stand only once.
  const Card* only(const std::string& name) const;
  /// The cards of the set that a command of the case control selects, all supported.
  std::vector<const Card*> selected(Family family, const Selection& selection, std::string_view command) const;
  /// The same for a set that a field of a LOAD or an SPCADD lists.
  std::vector<const Card*> summed(Family family, const Card& sum, int field) const;
  /// The one card with the number that a field gives.
  const Card& referred(Family family, const Card& from, int field, const Message& label,
                       std::optional<long> if_blank = {}) const;

  /// The system that a field names; 0 or blank is the basic one.
  System system(const Card& from, int field, const Message& label) const;
  int node(const Card& from, int field, const Message& label) const;

  Ledger& ledger;
  std::map<long, int> nodes;                  ///< by grid number
  std::map<long, int> shells, beams;          ///< by element number
  std::map<int, std::bitset<6>> always_held;  ///< by node, from the grids' PS
  double mass_factor = 1;                     ///< PARAM WTMASS
  bool pressure_follows = true;               ///< PARAM FOLLOWK

 private:
  /// Its cards that are supported. Nothing if no card has the number.
  std::optional<std::vector<const Card*>> set(Family family, long id) const;

  std::vector<Card> cards_;
  std::unordered_map<std::string, std::vector<const Card*>> by_name_;
  std::map<std::pair<Family, long>, std::vector<const Card*>> by_number_;
  mutable std::map<long, System> systems_;
};

/// The things in `known` that the fields from `first` up to `end` list, one by one or as "a THRU b". Gaps in a range
/// are skipped.
std::vector<int> listed(const Card& card, int first, const std::map<long, int>& known, const Message& what,
                        int end = std::numeric_limits<int>::max());

ShellSection shell_section(const Bulk& bulk, const Card& property);
/// From PBAR, PBARL, PBEAM, PBEAML or PROD.
BeamSection beam_section(const Bulk& bulk, const Card& property);
/// From PBARL or PBEAML, without its material.
BeamSection library_section(const Card& property);

/// Grids, elements, masses and rigid elements.
void read_structure(Bulk& bulk, Deck& deck);
void read_loads(const Bulk& bulk, const Model& model, const Selection& selection, LoadCase& loads,
                std::vector<double>& pressures);
std::vector<Support> read_supports(const Bulk& bulk, const Model& model, const std::optional<Selection>& selection);
/// From EIGRL, EIGR or EIGB.
ModeRange read_method(const Bulk& bulk, const Selection& selection, Analysis analysis, Notices& warnings);

}  // namespace mastori::solver::nastran
