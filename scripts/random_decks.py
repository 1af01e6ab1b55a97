"""Seeded Nastran decks, each as mastori takes it and as MYSTRAN does. They differ where MYSTRAN needs other cards."""

import math
import random
from collections.abc import Sequence

Point = tuple[float, float, float]


def field(value: object) -> str:
    """In the eight columns that MYSTRAN reads."""
    if not isinstance(value, float):
        return "" if value is None else str(value)
    if value == 0 or 0.01 <= abs(value) < 1e6:
        return f"{value:.7f}"[:8]
    digits, power = f"{value:.3e}".split("e")
    return f"{digits}{int(power):+d}"


class Deck:
    def __init__(self, seed: int, has_modes: bool = False) -> None:
        self.random = random.Random(seed)
        self.has_modes = has_modes
        self.ours: list[str] = []
        self.theirs: list[str] = []
        self.turned: set[int] = set()  # grids with a displacement system of their own
        self.plain_bars: list[str] = []  # MYSTRAN prints wrong forces for a bar that starts at one of those
        self.card("MAT1", 1, 206000.0, None, 0.3, 7.85e-9)

    def card(self, name: str, *values: object, only: list[str] | None = None) -> None:
        lines = [",".join(map(field, [name if i == 0 else "+", *values[i:i + 8]])) for i in range(0, len(values), 8)]
        for text in [self.ours, self.theirs] if only is None else [only]:
            text += lines

    def between(self, low: float, high: float) -> float:
        return float(round(self.random.uniform(low, high), 2))

    def vector(self, size: float) -> Point:
        return self.between(-size, size), self.between(-size, size), self.between(-size, size)

    def text(self, bulk: Sequence[str]) -> str:
        control = ["SOL 3", "CEND", "METHOD=1"] if self.has_modes else ["SOL 1", "CEND", "LOAD=9", "ELFORCE(ENGR)=ALL"]
        return "\n".join(["ID A,B", *control, "SPC=1", "DISP=ALL", "BEGIN BULK", *bulk, "ENDDATA", ""])


def add_bar(deck: Deck, number: int, ends: tuple[int, int], may_be_pinned: bool) -> None:
    i1, i2 = deck.between(1, 9) * 1e6, deck.between(1, 9) * 1e6
    shear = deck.random.choice([(None, None, None), (0.5, 0.8, None), (None, None, 0.4 * min(i1, i2))])
    deck.card("PBAR", number, 1, deck.between(900, 4000), i1, i2, deck.between(1, 9) * 1e5, *[None] * 10, *shear)
    pin = deck.random.choice([None, 5, 56, 456]) if may_be_pinned else None
    offsets = [*deck.vector(80), *deck.vector(80)] if deck.random.random() < 0.4 else []
    deck.card("CBAR", number, number, *ends, *deck.vector(9), None, None, pin, *offsets)
    if ends[0] not in deck.turned:
        deck.plain_bars.append(str(number))


def add_beam(deck: Deck, number: int, ends: tuple[int, int], points: dict[int, Point]) -> None:
    """For MYSTRAN, one bar on the shear centre bends and twists, and another on the centroid stretches."""
    area, i1, i2, torsion = (deck.between(1, 9) * size for size in (5e2, 1e6, 1e6, 1e5))
    web, (y, z, _) = deck.vector(9), deck.vector(40)
    deck.card("PBEAM", number, 1, area, i1, i2, None, torsion, *[None] * 9, 0.0, 0.0, *[None] * 10, y, z,
              only=deck.ours)
    deck.card("CBEAM", number, number, *ends, *web, only=deck.ours)
    along = unit([b - a for a, b in zip(points[ends[0]], points[ends[1]])])
    across = unit(cross(along, web))
    offset = [y * up + z * out for up, out in zip(cross(across, along), across)]
    deck.card("PBAR", number, 1, 1e-6, i1, i2, torsion, only=deck.theirs)
    deck.card("CBAR", number, number, *ends, *web, only=deck.theirs)
    deck.card("PBAR", 500 + number, 1, area, 1e-6, 1e-6, 1e-6, only=deck.theirs)
    deck.card("CBAR", 500 + number, 500 + number, *ends, *web, None, None, None, *offset, *offset, only=deck.theirs)


def cross(a: Sequence[float], b: Sequence[float]) -> list[float]:
    return [a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)]


def unit(vector: Sequence[float]) -> list[float]:
    return [part / math.hypot(*vector) for part in vector]


def frame(seed: int, of_beams: bool = False, has_modes: bool = False) -> Deck:
    """A tree of bars or beams with some more across it, a rod, a spring, a mass and both kinds of rigid link."""
    deck = Deck(seed, has_modes)
    count = deck.random.randint(6, 14)
    points = {grid: deck.vector(2000) for grid in range(1, count + 3)}
    deck.card("CORD2R", 1, None, *deck.vector(500), *deck.vector(500), *deck.vector(500))
    for grid, point in points.items():
        # MYSTRAN's answer changes with the displacement system of an RBE3's grid, which no right answer does.
        if not of_beams and 5 < grid < count + 2 and deck.random.random() < 0.5:
            deck.turned.add(grid)
        deck.card("GRID", grid, None, *point, 1 if grid in deck.turned else None)
    tree = [(deck.random.randint(1, grid - 1), grid) for grid in range(2, count + 1)]
    for number, ends in enumerate([*tree, (1, count), (2, count - 1), (3, count - 2)], 1):
        if of_beams:
            add_beam(deck, number, ends, points)
        else:
            add_bar(deck, number, ends, number > len(tree))
    deck.card("PROD", 100, 1, 300.0, 5e4)
    deck.card("CROD", 100, 100, 2, count)
    deck.card("CELAS2", 101, deck.between(100, 900), 3, deck.random.randint(1, 3), 5, deck.random.randint(1, 3))
    deck.card("RBE2", 102, count, 123456, count + 1)
    deck.card("RBE3", 103, None, count + 2, 123456, 1.0, 123, 2, 3, 4, 5)
    arm = deck.vector(100)
    deck.card("CONM2", 104, count + 1, None, 0.05, *arm, only=deck.ours if has_modes else None)
    deck.card("SPC1", 1, 123456, 1)
    if has_modes:
        # MYSTRAN's CONM2 with an offset does not vibrate as the same mass on a rigid link does.
        deck.card("GRID", 99, None, *(a + b for a, b in zip(points[count + 1], arm)), only=deck.theirs)
        deck.card("RBE2", 105, count, 123456, 99, only=deck.theirs)
        deck.card("CONM2", 104, 99, None, 0.05, only=deck.theirs)
        deck.card("EIGRL", 1, None, None, 5)
        return deck
    deck.card("SPC", 1, 6, 2, deck.between(-2, 2))
    for grid in (3, count + 1, count + 2):
        deck.card("FORCE", 1, grid, deck.random.choice([None, 1]), 100.0, *deck.vector(9))
    deck.card("MOMENT", 1, 4, None, 1e5, *deck.vector(9))
    deck.card("GRAV", 2, None, 0.0 if of_beams else 981.0, *deck.vector(9))
    deck.card("LOAD", 9, 1.0, 1.5, 1, 1.0, 2)
    return deck


def panel(seed: int, count: int) -> Deck:
    """Flat or folded, with a stiffener and a rigid link. MYSTRAN is too soft on a curved one."""
    deck = Deck(seed)
    length, breadth = deck.between(1000, 2000), deck.between(800, 1400)
    ridge = deck.random.choice([0.0, deck.between(40, 150)])
    has_triangles = deck.random.random() < 0.3

    def grid(i: int, j: int) -> int:
        return 1 + i * (count + 1) + j

    for i in range(count + 1):
        for j in range(count + 1):
            u, v = i / count, j / count
            deck.card("GRID", grid(i, j), None, length * u, breadth * v, 2 * ridge * min(v, 1 - v))
    deck.card("PSHELL", 1, 1, deck.between(10, 25), 1, None, 1)
    pressure = deck.between(0.02, 0.09)
    for i in range(count):
        for j in range(count):
            corners = [grid(i, j), grid(i + 1, j), grid(i + 1, j + 1), grid(i, j + 1)]
            for k, own in enumerate([corners[:3], [corners[0], *corners[2:]]] if has_triangles else [corners]):
                deck.card("CTRIA3" if has_triangles else "CQUAD4", 2 * corners[0] + k, 1, *own)
                deck.card("PLOAD2", 9, pressure, 2 * corners[0] + k)
    deck.card("PBAR", 2, 1, 800.0, 6.67e5, 4267.0, 1.6e4)
    for i in range(count):
        ends = grid(i, count // 2), grid(i + 1, count // 2)
        deck.card("CBAR", 90000 + i, 2, *ends, 0.0, 0.0, 1.0, None, None, None, *[0.0, 0.0, -55.0] * 2)
    deck.card("GRID", 90000, None, length + 100, breadth / 2, 50.0)
    deck.card("RBE2", 99000, 90000, 123456, *(grid(count, j) for j in range(count + 1)))
    deck.card("FORCE", 9, 90000, None, 500.0, *deck.vector(9))
    deck.card("SPC1", 1, 123456, 1, "THRU", count + 1)
    deck.card("SPC1", 1, 3, *(grid(i, j) for i in range(1, count) for j in (0, count)))
    return deck
