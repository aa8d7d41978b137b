"""Chooses requests that together cover every pair of option values."""

from __future__ import annotations

import itertools
import random
from collections.abc import Callable

Request = dict[str, str]
Pair = tuple[tuple[str, str], tuple[str, str]]

# The first value of each is the plainest. An empty one leaves the flag out.
OPTIONS = {
    "size": ["XL", "L", "M"],
    "players": ["4", "2", "3", "8"],
    "underground": ["", "on"],
    "water": ["", "lakes", "continents", "islands"],
    "teleports": ["", "1", "2", "3", "4"],
    "victory": ["", "capture-town", "defeat-monster", "acquire-artifact", "build-grail"],
    "grail": ["", "on"],
    "factions": ["", "listed", "lobby"],
    "heroes": ["", "crag-hack,solmyr"],
    "ban": ["", "prison,angel-wings,town-portal,logistics,sandro"],
    "teams": ["", "two"],
    "humans": ["", "one", "most"],
    "handicap": ["", "1", "2", "3", "4", "5"],
    "mirror": ["", "on"],
    "name": ["", "Złota Rzeka"],
}
FACTIONS = "dungeon,random,castle,fortress,tower,inferno,conflux,necropolis".split(",")
CANDIDATES = 40


def humans_of(request: Request) -> int:
    players = int(request["players"])
    return {"": players, "one": 1, "most": players - 1}[request["humans"]]


def flags_of(request: Request) -> list[str]:
    players = int(request["players"])
    spelled = {
        "factions": ",".join(FACTIONS[:players]) if request["factions"] == "listed" else "lobby",
        "teams": ",".join("1" if 2 * seat < players else "2" for seat in range(players)),
        "humans": str(humans_of(request)),
    }
    flags = []
    for name, value in request.items():
        if value:
            flags += [f"--{name}"] if value == "on" else [f"--{name}", spelled.get(name, value)]
    return flags


def pairs_of(request: Request) -> set[Pair]:
    return set(itertools.combinations(request.items(), 2))


def cover(
    refusal: Callable[[list[str]], str | None], chance: random.Random
) -> tuple[list[Request], dict[Pair, str]]:
    """Requests that are accepted, and the pairs that are refused even with all else plain."""
    values = [[(name, value) for value in choices] for name, choices in OPTIONS.items()]
    left = {
        pair for both in itertools.combinations(values, 2) for pair in itertools.product(*both)
    }
    requests: list[Request] = []
    refused: dict[Pair, str] = {}
    while left:
        pair = min(left)
        plain = {name: choices[0] for name, choices in OPTIONS.items()} | dict(pair)
        if plain["handicap"] and "humans" not in dict(pair):
            plain["humans"] = "one"
        if reason := refusal(flags_of(plain)):
            refused[pair] = reason
            left.remove(pair)
            continue
        candidates = [
            {name: chance.choice(choices) for name, choices in OPTIONS.items()} | dict(pair)
            for _ in range(CANDIDATES)
        ]
        candidates.sort(key=lambda request: len(pairs_of(request) & left), reverse=True)
        requests.append(next((r for r in candidates if not refusal(flags_of(r))), plain))
        left -= pairs_of(requests[-1])
    return requests, refused
