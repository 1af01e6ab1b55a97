#pragma once

#include "support/files.hpp"

namespace mastori::test {

/// A box of 20 x 5 x 2.5 m at a draught of 1 m, which passes. `structure` goes on under [structure], and may go on to
/// other tables. `hull` goes under [hull].
inline std::filesystem::path pontoon(const Scratch& folder, const std::string& structure,
                                     const std::string& hull = "") {
  folder.write("pontoon.csv",
               "x,y,z,knuckle\n0,0,0,\n0,2.5,0,bilge\n0,2.5,2.5,\n20,0,0,\n20,2.5,0,bilge\n20,2.5,2.5,\n");
  return folder.write("pontoon.toml",
                      "[particulars]\nlength = 20\nbreadth = 5\ndepth = 2.5\ndraught = 1\nspeed = 6\n"
                      "[hull]\noffsets = \"pontoon.csv\"\n" +
                          hull +
                          "\n[scantlings]\nbottom = 8\nside = 8\ndeck = 8\nbulkhead = 8\nframe = \"T 150x6+80x8\"\n"
                          "deck_beam = \"T 150x6+80x8\"\nbulkhead_stiffener = \"T 150x6+80x8\"\n"
                          "[structure]\nframe_spacing = 0.5\nfloor_height = 0.6\n" +
                          structure);
}

}  // namespace mastori::test
