// The party's tastes. Each weighs something against a point of damage dealt to a monster.
//
// They were tuned by simulated games on generated scenarios, and on no official one.
#pragma once

namespace mapwright::gloomhaven::combat {

struct Tactics {
  // Attacking. A monster's threat is the damage that it deals in a usual round.
  float focus_fire = 1.5F;  // For each share of a monster's hit points, times its threat.
  float armour = 0.25F;     // More for a point that gets through, for each point of shield.
  float kill = 0.6F;        // Times its threat.
  float forestall = 0.5F;   // Times the damage that a kill prevents this round.
  float summoner = 7;       // Threat of a monster that always summons.
  float healer = 2;
  float boss = 1.6F;  // A factor, where the boss is the goal.
  float stun = 0.9F;  // Times the damage that it prevents.
  float immobilize = 0.6F;
  float lasting_harm = 0.4F;  // Of poison and wound, for each hit point that the monster keeps.
  float element = 0.35F;
  float lasting_bonus = 0.5F;  // For each point of a bonus with several uses.
  float augment = 5;           // For each point of attack.
  float item = 0.9F;           // What an item must add to be used.
  float last_item = 2.2F;      // And one that is then gone.
  float summon = 0.5F;         // For each of its hit points.

  // Staying alive.
  float pain = 0.45F;      // Of losing a hit point.
  float frailty = 3.5F;    // More of that, over the hit points left.
  float nerve = 1;         // Added to those hit points.
  float overload = 0.15F;  // More again, times the share of them that is at stake.
  float next_round = 0.25F;
  float exposure = 0.35F;  // The share of next round's blows to expect when another is nearer.
  float heal = 1;          // Times the pain that it undoes.
  float cure = 1;
  float thirst = 4.5F;  // The hit points at which the potion is drunk.

  // Cards.
  float turn = 3.2F;    // Of a turn of stamina, when there is just enough.
  float slack = 0.12F;  // Less of that for each turn to spare.
  float least_turn = 0.9F;
  float most_turn = 4.5F;
  float pace = 1.7F;     // Hit points that a character is expected to take off in a turn.
  float room_turns = 1;  // Turns lost in getting to the next room.
  float keep_top = 0.35F;
  float keep_bottom = 0.3F;
  float recovery_risk = 2.5F;  // Turns of stamina.
  float haste = 0.2F;          // Of acting first, times the damage that threatens the party.
  float hope = 0.35F;          // The share of an attack to count on when its target is yet to come.
  float door_hope = 0.5F;
  float follow_hope = 0.3F;  // And if another opens the door.
  float rest_choice = 0.7F;  // Of a long rest, for choosing the card to lose.
  float rest_delay = 1;      // For each character that it keeps waiting.
  float rest_in_fight = 3;
  float rest_danger = 1.6F;

  // Getting on.
  float close_in = 0.5F;  // For each step to the monsters.
  float march = 1;        // For each step to the goal, with no monster about.
  float drift = 0.08F;    // For each step to the next door, in a fight.
  float door = 2;
  float door_spare = 0.5F;  // For each point of movement that is left then.
  float door_risk = 3;      // Damage to expect for opening one.
  float gather = 3.5F;      // Steps from the door within which all must stand before it is opened.
  float mop_up = 1.5F;      // Hit points that may be left to monsters then.
};

inline constexpr Tactics kTactics;

}  // namespace mapwright::gloomhaven::combat
