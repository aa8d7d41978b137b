// The party's tastes. Each weighs something against a point of damage dealt to a monster.
//
// They were tuned by simulated games on generated scenarios, and on no official one.
#pragma once

namespace mapwright::gloomhaven::combat {

struct Tactics {
  // Attacking. A monster's threat is the damage that it deals in a usual round.
  float focus_fire = 1.4F;  // For each share of a monster's hit points, times its threat.
  float armour = 0.37F;     // More for a point that gets through, for each point of shield.
  float kill = 0.36F;       // Times its threat.
  float forestall = 0.45F;  // Times the damage that a kill prevents this round.
  float summoner = 7.4F;    // Threat of a monster that always summons.
  float healer = 1.5F;
  float boss = 2.8F;  // A factor, where the boss is the goal.
  float stun = 1.3F;  // Times the damage that it prevents.
  float immobilize = 0.35F;
  float lasting_harm = 0.36F;  // Of poison and wound, for each hit point that the monster keeps.
  float element = 0.3F;
  float lasting_bonus = 0.3F;  // For each point of a bonus with several uses.
  float augment = 6.7F;        // For each point of attack.
  float item = 1.2F;           // What an item must add to be used.
  float last_item = 2.3F;      // And one that is then gone.
  float summon = 0.37F;        // For each of its hit points.

  // Staying alive.
  float pain = 0.36F;      // Of losing a hit point.
  float frailty = 3.5F;    // More of that, over the hit points left.
  float nerve = 1.6F;      // Added to those hit points.
  float overload = 0.11F;  // More again, times the share of them that is at stake.
  float next_round = 0.12F;
  float exposure = 0.55F;  // The share of next round's blows to expect when another is nearer.
  float heal = 1.3F;       // Times the pain that it undoes.
  float cure = 1.1F;
  float thirst = 7;  // The hit points at which the potion is drunk.

  // Cards.
  float turn = 3.1F;    // Of a turn of stamina, when there is just enough.
  float slack = 0.13F;  // Less of that for each turn to spare.
  float least_turn = 1.1F;
  float most_turn = 2.7F;
  float pace = 1.5F;        // Hit points that a character is expected to take off in a turn.
  float room_turns = 1.1F;  // Turns lost in getting to the next room.
  float keep_top = 0.31F;
  float keep_bottom = 0.31F;
  float recovery_risk = 1.6F;  // Turns of stamina.
  float haste = 0.25F;         // Of acting first, times the damage that threatens the party.
  float hope = 0.29F;          // The share of an attack to count on when its target is yet to come.
  float door_hope = 0.27F;
  float follow_hope = 0.45F;  // And if another opens the door.
  float rest_choice = 0.66F;  // Of a long rest, for choosing the card to lose.
  float rest_delay = 0.51F;   // For each character that it keeps waiting.
  float rest_in_fight = 2;
  float rest_danger = 1.6F;

  // Getting on.
  float close_in = 0.39F;  // For each step to the monsters.
  float march = 1.2F;      // For each step to the goal, with no monster about.
  float drift = 0.094F;    // For each step to the next door, in a fight.
  float door = 1.8F;
  float door_spare = 0.98F;  // For each point of movement that is left then.
  float door_risk = 5.4F;    // Damage to expect for opening one.
  float gather = 1.9F;       // Steps from the door within which all must stand before it is opened.
  float mop_up = 1.2F;       // Hit points that may be left to monsters then.
};

inline constexpr Tactics kTactics;

}  // namespace mapwright::gloomhaven::combat
