"""The trawler's plating, hanging from her transom by its own weight, as a deck for mastori and a study for code_aster.

Her profiles are left out of both, since code_aster's usual beams have no offset."""

from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from running import MODELS, mastori

STUDY = """DEBUT()
mesh = LIRE_MAILLAGE(FORMAT='ASTER', UNITE=20)
model = AFFE_MODELE(MAILLAGE=mesh, AFFE=_F(TOUT='OUI', PHENOMENE='MECANIQUE', MODELISATION='DKT'))
steel = DEFI_MATERIAU(ELAS=_F(E=206000.0, NU=0.3, RHO=7.85e-9))
plates = AFFE_CARA_ELEM(MODELE=model, COQUE=[_F(GROUP_MA='T' + name, EPAIS=thickness, VECTEUR=(1.0, 0.7, 0.4))
                                             for name, thickness in THICKNESSES.items()])
clamp = AFFE_CHAR_CINE(MODELE=model, MECA_IMPO=_F(GROUP_NO='TRANSOM', DX=0, DY=0, DZ=0, DRX=0, DRY=0, DRZ=0))
weight = AFFE_CHAR_MECA(MODELE=model, PESANTEUR=_F(GRAVITE=9810.0, DIRECTION=(0, 0, -1)))
found = MECA_STATIQUE(MODELE=model, CARA_ELEM=plates, EXCIT=[_F(CHARGE=clamp), _F(CHARGE=weight)],
                      CHAM_MATER=AFFE_MATERIAU(MAILLAGE=mesh, AFFE=_F(TOUT='OUI', MATER=steel)),
                      SOLVEUR=_F(METHODE='MUMPS', RESI_RELA=-1.0, NPREC=-1))
IMPR_RESU(FORMAT='MED', UNITE=80, RESU=_F(RESULTAT=found, CARA_ELEM=plates))
FIN()
"""


@dataclass
class Plating:
    """By the exported deck's own numbers, in mm."""

    points: dict[str, list[str]]
    thicknesses: dict[str, float]
    elements: list[list[str]]  # each is its number, its property and its corners

    def transom(self) -> list[str]:
        return [number for number, point in self.points.items() if float(point[0]) == 0]


def trawlers_plating(folder: Path) -> Plating:
    mastori(folder, "mesh", MODELS / "trawler22.toml", "--case", "sea", "-o", "whole.bdf")
    cards: dict[str, list[list[str]]] = {}
    fields: list[str] = []
    for line in (folder / "whole.bdf").read_text().partition("BEGIN BULK")[2].splitlines():
        if not line.startswith("*"):
            fields = []
            cards.setdefault(line[:8].strip(" *"), []).append(fields)
        fields.extend(line[start:start + 16].strip() for start in (8, 24, 40, 56))
    elements = [card[:6] for card in cards["CQUAD4"]] + [card[:5] for card in cards["CTRIA3"]]
    corners = {corner for element in elements for corner in element[2:]}
    points = {card[0]: [f"{float(value):.4f}" for value in card[2:5]] for card in cards["GRID"] if card[0] in corners}
    return Plating(points, {card[0]: float(card[2]) for card in cards["PSHELL"]}, elements)


def write_deck(plating: Plating, file: Path) -> None:
    lines = ["SOL 101", "CEND", "SPC = 1", "LOAD = 1", "DISP = ALL", "BEGIN BULK", "MAT1,1,206000.,,0.3,7.85E-9",
             "GRAV,1,,9810.,0.,0.,-1.",
             *(f"PSHELL,{number},1,{thickness:.3f},1" for number, thickness in plating.thicknesses.items()),
             *(f"GRID,{number},,{','.join(point)}" for number, point in plating.points.items()),
             *(",".join(["CQUAD4" if len(element) == 6 else "CTRIA3", *element]) for element in plating.elements),
             *(f"SPC1,1,123456,{number}" for number in plating.transom()), "ENDDATA", ""]
    file.write_text("\n".join(lines))


def write_study(plating: Plating, export: Path) -> None:
    blocks = [["COOR_3D", *(f"N{number} {' '.join(point)}" for number, point in plating.points.items())],
              ["GROUP_NO", "TRANSOM", *(f"N{number}" for number in plating.transom())]]
    for size, alike in groupby(plating.elements, len):
        blocks.append(["QUAD4" if size == 6 else "TRIA3", *(f"M{own[0]} N{' N'.join(own[2:])}" for own in alike)])
    used = {element[1]: plating.thicknesses[element[1]] for element in plating.elements}
    blocks += [["GROUP_MA", f"T{name}", *(f"M{own[0]}" for own in plating.elements if own[1] == name)] for name in used]
    mesh, study, results = (export.with_suffix(suffix) for suffix in (".mail", ".comm", ".med"))
    mesh.write_text("".join("\n".join(block) + "\nFINSF\n" for block in blocks) + "FIN\n")
    study.write_text(STUDY.replace("THICKNESSES", repr(used)))
    export.write_text("P actions make_etude\nP time_limit 900\nP memory_limit 8000\nP ncpus 2\n"
                      f"F comm {study} D 1\nF mail {mesh} D 20\nF rmed {results} R 80\n")
