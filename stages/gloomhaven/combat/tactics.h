// The party's tastes. Each weighs something against a point of damage dealt to a monster.
//
// They were tuned by simulated games on generated scenarios, and on no official one.
#pragma once

namespace mapwright::gloomhaven::combat {

struct Tactics {
  // Attacking. A monster's threat is the damage that it deals in a usual round.
  float focus_fire = 1.5F;  // For each share of a monster's hit points, times its threat.
  float kill = 0.6F;        // Times its threat.
  float forestall = 0.5F;   // Times the damage that a kill prevents this round.
  float summoner = 6;       // Threat of a monster that always summons.
  float healer = 2;
  float boss = 1.6F;  // A factor, where the boss is the goal.
  float stun = 0.9F;  // Times the damage that it prevents.
  float immobilize = 0.6F;
  float lasting_harm = 0.3F;  // Of poison and wound, for each hit point that the monster keeps.
  float element = 0.5F;
  float lasting_bonus = 0.8F;  // For each point of a bonus with several uses.
  float augment = 3.5F;        // For each point of attack.
  float summon = 1;            // For each of its hit points.

  // Staying alive.
  float pain = 0.35F;     // Of losing a hit point.
  float frailty = 2;      // More of that, over the hit points left.
  float overload = 0.3F;  // More again, times the share of them that is at stake.
  float next_round = 0.4F;
  float exposure = 0.25F;  // The share of next round's blows to expect when another is nearer.
  float heal = 0.9F;       // Times the pain that it undoes.
  float cure = 1;

  // Cards.
  float turn = 1.6F;   // Of a turn of stamina, when there is just enough.
  float slack = 0.2F;  // Less of that for each turn to spare.
  float least_turn = 0.15F;
  float most_turn = 3;
  float pace = 2.6F;     // Hit points that a character is expected to take off in a turn.
  float room_turns = 1;  // Turns lost in getting to the next room.
  float keep_top = 0.4F;
  float keep_bottom = 0.3F;
  float recovery_risk = 2;  // Turns of stamina.
  float haste = 0.25F;      // Of acting first, times the damage that threatens the party.
  float hope = 0.5F;        // The share of an attack to count on when its target is yet to come.
  float door_hope = 0.7F;
  float rest_in_fight = 2.5F;
  float rest_danger = 1;

  // Getting on.
  float close_in = 0.45F;  // For each step to the monsters.
  float march = 1.2F;      // For each step to the goal, with no monster about.
  float door = 2;
  float door_risk = 3;  // Damage to expect for opening one.
  float gather = 4;     // Steps from the door within which all must stand before it is opened.
  float mop_up = 2;     // Hit points that may be left to monsters then.
};

inline constexpr Tactics kTactics;

}  // namespace mapwright::gloomhaven::combat
