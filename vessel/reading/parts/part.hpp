#pragma once

#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::vessel {

/// Reads the keys that every part has, and returns its number. `keys` are the others that it may have.
int add_part(const Entry& table, std::vector<std::string_view> keys, const std::vector<Slot>& slots, Vessel& vessel);

/// The same for a part whose name is read already.
int add_sized_part(const Entry& table, Part part, Vessel& vessel);

/// Its x, which is unbounded if it is left out. The last part needs a station at each end of it.
Range read_length(const Entry& table, Vessel& vessel);

/// Its y, which is unbounded if it is left out. That of a part with a twin keeps to one side.
Range read_breadth(const Entry& table, const Vessel& vessel);

[[noreturn]] void refuse_its_twin(const Entry& table, const Part& part);

/// Houses and flats.
void read_decks(const Entry& file, Vessel& vessel);
void read_wall(const Entry& table, Vessel& vessel);
void read_ramp(const Entry& table, Vessel& vessel);
void read_stringer(const Entry& table, Vessel& vessel);
void read_girder(const Entry& table, Vessel& vessel);
void read_spar(const Entry& table, Vessel& vessel);

}  // namespace mastori::vessel
