#include "verification/problems.hpp"

namespace mastori::verification {

const std::vector<Problem>& problems() {
  static const std::vector<Problem> all{
      {"V1 Membrane patch test", "the MacNeal-Harder patch, as the Abaqus verification guide gives it", membrane_patch},
      {"V2 Bending patch test", "the MacNeal-Harder patch, as the Abaqus verification guide gives it", bending_patch},
      {"V3 Straight cantilever of shells", "the OptiStruct verification manual", straight_cantilever},
      {"V4 Curved beam", "the OptiStruct verification manual", curved_beam},
      {"V5 Twisted beam", "the FinEtoolsFlexStructures examples", twisted_beam},
      {"V6 Cook's membrane", "the FinEtoolsFlexStructures examples", cooks_membrane},
      {"V7 Elliptic membrane", "NAFEMS LE1", elliptic_membrane},
      {"V8 Plates under pressure", "thin-plate theory, by Navier's series and the Ritz method", plates_under_pressure},
      {"V9 Scordelis-Lo roof", "the OptiStruct verification manual", scordelis_lo_roof},
      {"V10 Pinched cylinder", "the FinEtoolsFlexStructures examples", pinched_cylinder},
      {"V11 Hemisphere with a hole", "the CATIA benchmarks", hemisphere},
      {"V12 Raasch hook", "a solid model in the Abaqus benchmarks", raasch_hook},
      {"V13 Z-section in torsion", "NAFEMS LE5", z_section},
      {"V14 Box girder", "Bredt's formula and beam theory", box_girder},
      {"V15 Free folded plate", "a free body has six motions without strain", free_folded_plate},
      {"V16 Timoshenko cantilever", "closed form", timoshenko_cantilever},
      {"V17 Plate strip with an eccentric flat bar", "beam theory for the combined section", stiffened_strip},
      {"V18 Inertia relief", "closed form", inertia_relief},
      {"V19 Cantilever's frequencies", "closed form", cantilever_frequencies},
      {"V20 Square plates' frequencies", "thin-plate theory for NAFEMS FV12 and FV16, by the Ritz method",
       plate_frequencies},
      {"V21 Euler column", "closed form", euler_column},
      {"V22 Buckling of a plate", "closed form in compression, and the Ritz method in shear", plate_buckling},
      {"V23 Warped and offset shells in tension", "closed form", warped_and_offset_shells},
      {"V24 Sections off their shear centre", "closed forms of thin-walled theory, without warping", shear_centre},
      {"V25 Buckling at a corner, under torque and on an offset",
       "closed forms, and Argyris's right-angled frame as we recall it", corners_and_offsets},
      {"V26 Ring under a pressure that follows it", "closed form", following_pressure},
      {"V27 Preloaded column", "closed form", preloaded_column},
      {"V28 Twisting modes and scalar masses", "closed form", twisting_and_scalar_masses},
      {"V29 Peak stresses and shear forces", "beam theory, and thin-plate theory by series", peaks_and_forces},
  };
  return all;
}

}  // namespace mastori::verification
