#pragma once

// The parts of read_vessel. Each stands on those before it.

#include "mastori/vessel/form/form.hpp"
#include "mastori/vessel/reading/entry.hpp"
#include "mastori/vessel/vessel.hpp"

namespace mastori::vessel {

void read_hull(const Entry& file, Vessel& vessel, Notices& warnings);
/// The offsets of [form], whose points also go into the vessel.
Offsets read_form(const Entry& table, const OffsetsReading& reading, const Curve& sheer, Vessel& vessel,
                  Notices& warnings);
/// [structure], [brackets], [spans], [scantlings] and zones.
void read_structure(const Entry& file, Vessel& vessel);
/// [material], [materials] and [stock].
void read_materials(const Entry& file, Vessel& vessel);
/// All but the tanks.
void read_parts(const Entry& file, Vessel& vessel, Notices& warnings);
/// Hatches, openings and inserts.
void read_openings(const Entry& file, Vessel& vessel);
/// With `walls = true`, the vessel's last tank is a part too.
void read_tank_walls(const Entry& table, Vessel& vessel, Notices& warnings);
/// Holds, tanks, weights, windage and conditions.
void read_loading(const Entry& file, Vessel& vessel, Notices& warnings);
/// After the file's own.
void add_standard_conditions(Vessel& vessel, Notices& warnings);
void read_gear(const Entry& file, Vessel& vessel, Notices& warnings);
void read_seaway(const Entry& file, Vessel& vessel, Notices& warnings);
void read_machinery(const Entry& file, Vessel& vessel, Notices& warnings);

constexpr Limits any_position{-500, 500, "m"};

/// The index of the word that the entry holds.
size_t read_choice(const Entry& entry, const std::vector<std::string_view>& words);
/// A thickness for a plate, or the name of a profile.
Scantling read_size(const Entry& entry, Member member);
/// Values of x within the hull, rising. `what` is "a bulkhead" or the like.
std::vector<double> read_stations(const std::vector<Entry>& items, const Message& what, const Vessel& vessel);
/// "main", or the name of a house or a [[deck]].
int read_deck(const Entry& entry, const Vessel& vessel);
/// [x, y, z], or with a deck for its z.
Vec3 read_point(const Entry& entry, const Vessel& vessel);
/// [from, to], rising.
Range read_range(const Entry& entry);
/// A range of x, of which some part lies within the hull.
Range read_stretch(const Entry& entry, const Vessel& vessel);
/// [[x, value], ...] with x rising.
std::array<std::vector<double>, 2> read_points(const Entry& entry, const Limits& x, const Limits& value);
/// The entry's `name`, or `kind` and its number if it has none.
std::string read_name(const Entry& entry, std::string_view kind, size_t earlier);

}  // namespace mastori::vessel
