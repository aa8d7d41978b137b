// The state of one game, and the changes that the rules make to it whoever is acting.
//
// Figures are numbered, the characters first. A number is used again once its figure is gone.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "stages/core/random.h"
#include "stages/gloomhaven/combat/arena.h"
#include "stages/gloomhaven/combat/hand.h"
#include "stages/gloomhaven/combat/modifiers.h"

namespace mapwright::gloomhaven::combat {

inline constexpr int kMaxParty = 4;
inline constexpr int kNobody = -1;
inline constexpr int kRestInitiative = 99;

struct Figure {
  const Stats* stats = nullptr;
  int cell = kNoCell;
  int hp = 0;
  int type = kNoType;   // Of a monster; an egg has none.
  int owner = kNobody;  // A character itself, or the one who summoned it.
  bool elite = false;
  bool acted = false;
  bool just_revealed = false;
  Conditions conditions = 0;
  Conditions fresh = 0;  // Gained during its own turn, so that they outlast it.
  struct ThisRound {
    int attack = 0;
    int shield = 0;
    int retaliate = 0;
    int retaliate_range = 1;
    bool evasive = false;
  } round = {};

  bool Has(Conditions any) const { return (conditions & any) != 0; }
};

// What a character has beyond its figure.
struct Hero {
  enum Fate : std::uint8_t { kPlaying, kEscaped, kOutOfHitPoints, kOutOfCards };
  // A bonus for a number of uses.
  struct Charge {
    const Action* buff = nullptr;
    int uses = 0;
  };

  const Action* Charged(What what) const {
    const Charge& charge = charges[static_cast<int>(what)];
    return charge.uses > 0 ? charge.buff : nullptr;
  }
  const Action* Spend(What what) {
    const Action* buff = Charged(what);
    if (buff != nullptr) --charges[static_cast<int>(what)].uses;
    return buff;
  }

  const Class* kind = nullptr;
  Stats stats;
  Hand hand;
  ModifierDeck modifiers;
  std::array<Charge, kChargeKinds> charges = {};
  const Action* augment = nullptr;
  int augment_card = 0;
  unsigned items = 0;  // Those that are ready.
  int initiative = 0;
  bool resting = false;
  Fate fate = kPlaying;
};

// A type of monster and its ability deck.
struct Troop {
  const Ability& Drawn() const { return breed->deck[card]; }

  const Breed* breed = nullptr;
  std::array<Stats, 2> stats = {};  // Normal and elite, with the scenario's bonuses.
  std::array<Menace, 2> menace = {};
  Crowd figures = 0;
  Crowd undrawn = 0;
  int card = -1;  // This round's, once it is drawn.
  bool has_consumed = false;
  Elements consumed = 0;
};

class Game {
 public:
  // The arena must outlive the game. Its posts may change between games.
  Game(const Arena& on, int scenario_level);

  // Sets up the first room for 2 to 4 different classes, given by index.
  void Start(std::span<const int> classes, Random& dice);

  bool IsHero(int id) const { return id < players; }
  bool IsAlive(int id) const { return In(party | monsters, id); }
  Crowd Characters() const { return party & (Only(players) - 1); }
  Crowd AlliesOf(int id) const {
    return (figures[id].owner != kNobody ? party : monsters) & ~Only(id);
  }
  Crowd EnemiesOf(int id) const { return figures[id].owner != kNobody ? monsters : party; }
  Ground EnemyGround(int id) const {
    return figures[id].owner != kNobody ? kMonsterHere : kPartyHere;
  }
  // Those that are not invisible.
  Crowd Visible(Crowd crowd) const;
  // Those in range and sight of a cell.
  Crowd Within(Crowd crowd, int cell, int range) const;
  // Those on the way between two cells, one for each step.
  Crowd Between(Crowd crowd, int from, int to) const;
  // By which monsters choose among enemies; a summon comes just before its owner.
  int Initiative(int id) const;
  // The empty cell in play that is nearest to this one, or kNoCell.
  int EmptyNear(int cell) const;
  bool IsEmpty(int cell) const { return cell != kNoCell && (ground[cell] & ~kDifficult) == 0; }

  // Each gives the new figure's number, or kNobody if no standee or stand is left.
  int Add(const Figure& figure);
  int AddMonster(int type, Rank rank, int cell);
  void Remove(int id);
  void Put(int id, int cell);
  // Puts a figure on a cell, where it suffers what lies there and opens a closed door.
  void Enter(int id, int cell);
  // Moves it along the way that `routes` found.
  void Travel(int id, const Routes& routes, int to, Gait gait);
  void Open(const Arena::Door& door);
  // Whether opening the door on this cell would set up a room.
  bool Reveals(int cell) const;
  void DrawCard(Troop& troop);

  // Damage that shields do not stop. A character loses cards rather than the last hit point.
  void Hurt(int id, int damage);
  void Heal(int id, int amount);
  void Afflict(int id, Conditions conditions);
  void Leave(int hero, Hero::Fate fate);

  // What an attack of `amount` comes to before its modifier, and with what edge.
  int AttackOn(int by, int on, const Action& action, int amount, bool ranged) const;
  int EdgeOn(int by, int on, const Action& action, bool point_blank) const;
  int ShieldOf(int id) const { return figures[id].stats->shield + figures[id].round.shield; }
  // The damage that attacking this figure from that range brings back.
  int RetaliationOf(int id, int range) const;
  int RangeOf(int id, const Action& action) const;
  void Attack(int by, int on, const Action& action, int amount, bool ranged);
  // Does an action that is no move, summon or attack to the figures that it has picked.
  void Affect(int by, Crowd targets, const Action& action, int amount);
  // Whom an action affects if its `who` leaves no choice, with the figure standing on `cell`.
  Crowd Subjects(int id, int cell, const Action& action) const;
  // The empty hex beside `cell` that is nearest to an enemy of the figure, or kNoCell.
  int Forefront(int id, int cell) const;

  bool CanConsume(Elements wanted) const {
    return ((strong | waning) & (wanted == kAnyElement ? ~0U : wanted)) != 0;
  }
  bool Consume(Elements wanted);
  // Returns whether the figure can act.
  bool BeginTurn(int id);
  void EndTurn(int id);

  const Arena& arena;
  const Field& field;
  const int level;
  Random* random = nullptr;
  int players = 0;
  int round = 0;
  int active = kNobody;
  std::array<Figure, kMaxCrowd> figures = {};
  std::array<Hero, kMaxParty> heroes = {};
  std::vector<Troop> troops;  // By type.
  Crowd party = 0;            // With its summons.
  Crowd monsters = 0;
  Crowd types = 0;       // Those that have been in play.
  Crowd revealed = 0;    // Rooms.
  int hidden_posts = 0;  // Monsters that are still to be set up.
  int hidden_bosses = 0;
  int changes = 0;  // Rises whenever a monster or door has changed the way ahead.
  ModifierDeck monster_modifiers;
  Elements strong = 0;
  Elements waning = 0;
  Elements infused = 0;  // They become strong at the end of the turn.
  int next_mark = 0;
  Stats egg;
  std::vector<Ground> ground;
  std::vector<std::int8_t> occupant;
  std::vector<int> goal_cells;  // The goal chests that are left, or the exits.
  // If set, it is given every hex that each character enters.
  std::array<std::vector<int>, kMaxParty>* trails = nullptr;

 private:
  struct Trap {
    int damage = 0;
    Conditions gives = 0;
  };

  void PrepareTroops();
  void PlaceHeroes(std::span<const int> classes);
  void Reveal(int room, int from);
  void Lift(int id);
  void Kill(int id);
  void Shove(int by, int id, int hexes, bool away);
  void AddEffects(int by, int on, const Action& action);
  void Buff(int id, const Action& action, int amount);
  int TrapDamage() const { return 2 + level; }

  std::vector<ClassWorth> class_worths_;
  std::vector<Trap> traps_;  // By cell.
  int prepared_for_ = 0;     // The number of players that the troops' stats are for.
};

}  // namespace mapwright::gloomhaven::combat
