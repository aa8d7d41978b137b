"""Measures how official scenarios vary, and prints stages/gloomhaven/scenario/habits.txtpb.

Usage: gloomhaven_habits.py JUDGES FILE...
  JUDGES  the folder that holds vgb_audit.py and vgb_alike.py
  FILE    official scenarios in the JSON of Virtual Gloomhaven Board
"""

import importlib
import statistics
import sys
from pathlib import Path
from typing import Any

STEPS = 12
TAIL = 0.04  # The share left out at either end.
LEAST_MONSTERS = 6  # Below this a scenario lives on spawning, which its file does not hold.
HEXES_FOR_A_TILE = 11
HEX_AREA = 32 * 32 * 3**0.5 / 2

HEADER = """\
# proto-file: proto/gloomhaven_data.proto
# proto-message: mapwright.v1.GloomhavenHabits
#
# Quantiles, from 4% to 96%, of {count} odd-numbered official scenarios, as Virtual Gloomhaven Board
# holds them. tests/judges/gloomhaven_habits.py writes this file, and taste.h says what each means.
"""


def habits(figures: dict[str, Any], ranks: list[list[int]], rooms_held: int) -> dict[str, Any]:
    """`ranks` are the monsters for four players, by room: 1 for normal and 2 for elite."""
    rooms, hexes = figures["rooms"], figures["hexes"]
    monsters = [rank for room in ranks for rank in room]
    merges = figures["tiles"] - rooms
    cluttered = figures["hexes_by_role.obstacle"] > 0
    return {
        "rooms": rooms,
        "merges_of_few_rooms": merges if rooms <= 2 else None,
        "merges_of_many_rooms": merges if rooms > 2 else None,
        "loops": figures["doors"] - rooms + 1,
        "terrains": figures["tile_themes"],
        "further_hexes": hexes - HEXES_FOR_A_TILE * figures["tiles"],
        "fill": hexes * HEX_AREA / figures["footprint_long"] / figures["footprint_short"],
        "walk": figures["longest_walk"] / hexes**0.5,
        "starts": figures["hexes_by_role.start"],
        "first_steps": figures["start_to_monster.4"],
        "types": figures["monster_types"],
        "families": figures["monster_themes"],
        "types_per_room": figures["types_per_room"] * rooms / rooms_held,
        "first_room_weight": figures["first_room_share"] * rooms,
        "elite_share": monsters.count(2) / len(monsters),
        "swapped_share": figures["falling_ranks"] / len(monsters),
        "monster_symmetry": figures["monster_symmetry"],
        "obstacle_share": figures["hexes_by_role.obstacle"] / hexes,
        "obstacle_kinds": figures["obstacle_kinds"] if cluttered else None,
        "cluttered_rooms": figures["rooms_with_obstacle"] if cluttered else None,
        "obstacle_symmetry": figures["obstacle_symmetry"],
        "traps": figures["hexes_by_role.trap"],
        "traps_by_door": figures["traps_by_door"],
        "hazards": figures["hexes_by_role.hazard"],
        "difficult": figures["hexes_by_role.difficult"],
        "chests": figures["hexes_by_role.chest"],
        "coins": figures["hexes_by_role.coin"],
    }


def quantile(values: list[float], share: float) -> float:
    return statistics.quantiles(values, n=1000, method="inclusive")[round(1000 * share) - 1]


def main() -> int:
    sys.path.insert(0, sys.argv[1])
    audit, alike = (importlib.import_module(name) for name in ("vgb_audit", "vgb_alike"))
    box = audit.Box(audit.DEFAULT_BOX)
    rows = []
    for path in map(Path, sys.argv[2:]):
        board = audit.Board(audit.decode_scenario(path.read_text(encoding="utf-8"), box), box)
        ranks = [
            [m.weight(4) for m in board.monsters(4, room) if not box.monsters[m.entry.name]["boss"]]
            for room in board.rooms
        ]
        if sum(map(len, ranks)) >= LEAST_MONSTERS:
            rows.append(habits(alike.read_figures(path, box), ranks, sum(map(bool, ranks))))
    print(HEADER.format(count=len(rows)))
    for name in rows[0]:
        values = [row[name] for row in rows if row[name] is not None]
        shares = [TAIL + (1 - 2 * TAIL) * step / STEPS for step in range(STEPS + 1)]
        listed = ", ".join(f"{round(quantile(values, share), 2):g}" for share in shares)
        print(f'habits {{\n  name: "{name}"\n  quantiles: [{listed}]\n}}')
    return 0


if __name__ == "__main__":
    sys.exit(main())
