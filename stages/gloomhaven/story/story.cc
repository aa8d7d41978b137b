#include "stages/gloomhaven/story/story.h"

#include <algorithm>

#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/gloomhaven/model/board.h"
#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/model/phrases.h"

namespace mapwright::gloomhaven {
namespace {

std::string PrizeWords(const Prize& prize) {
  switch (prize.kind) {
    case Prize::kGold:
      return Cat(prize.amount, " gold each.");
    case Prize::kExperience:
      return Cat(prize.amount, " experience each.");
    case Prize::kCheckmark:
      return Cat(Counted(prize.amount, "checkmark"), " each.");
    case Prize::kItemDesign:
      return "A random item design.";
    case Prize::kSideScenario:
      return "A random side scenario.";
    default:
      return Cat("+", prize.amount, " ", Prize::kNames[prize.kind], ".");
  }
}

class Narrator {
 public:
  Narrator(const Plot& plot, int episode, Scenario& scenario)
      : plot_(plot),
        episode_(episode),
        scenario_(scenario),
        board_(scenario.layout),
        setup_(board_, scenario.pieces),
        teller_(plot.TellerOf(episode)) {
    const std::vector<Overlay>& overlays = scenario.pieces.overlays;
    const auto chests = std::count_if(overlays.begin(), overlays.end(),
                                      [](const Overlay& overlay) { return overlay.IsGoalChest(); });
    teller_.Fill("{count}", InWords(static_cast<int>(chests)));
    for (const Monster& monster : scenario.pieces.monsters) {
      if (monster.Type().boss) teller_.Fill("{boss}", BossPhrase(monster.Type()));
    }
  }

  void Tell() {
    scenario_.title = plot_.Title(episode_);
    const std::vector<int> rooms = RoomsInOrder(setup_);
    const std::string way_in = WayIn(rooms[0]);
    const Told task = teller_.Deal(Cat("task ", Goal::kNames[scenario_.goal.kind]),
                                   plot_.Turn(episode_, &Episode::goal));
    if (!plot_.IsCampaign()) {
      TellAlone(way_in, task);
    } else if (depth() < plot_.LastDepth()) {
      TellChapter(way_in, task);
    } else {
      TellFinale(way_in, task);
    }
    for (int i = 1; i < Count(rooms); ++i) AddPassage(rooms[i]);
    for (Overlay& overlay : scenario_.pieces.overlays) {
      if (overlay.role() != Role::kChest || overlay.IsGoalChest()) continue;
      const Told find = teller_.Deal("chest", 2 * episode_);
      overlay.contents = find.text;
      overlay.prizes = find.prizes;
    }
  }

 private:
  int depth() const { return plot_.episodes[episode_].depth; }
  const std::string& Villain() const { return TheBox().monsters[plot_.villain].name; }

  void TellAlone(const std::string& way_in, const Told& task) {
    const Told trouble = plot_.Trouble(episode_);
    const Told offer = teller_.Deal("offer");
    scenario_.introduction = Paragraphs({Sentences({trouble.text, offer.text}), way_in, task.text});
    scenario_.conclusion = Paragraphs({task.sequel, Sentences({trouble.sequel, offer.sequel})});
    Give(offer.prizes);
  }

  void TellChapter(const std::string& way_in, const Told& task) {
    const Told trouble = plot_.Trouble(episode_);
    const Told spoils = teller_.Deal("spoils", episode_);
    const std::string opening =
        Sentences({Thread(), teller_.Line("rumour", episode_), trouble.text});
    scenario_.introduction = Paragraphs({opening, way_in, task.text});
    const std::string discovery = Sentences(
        {teller_.Line("afterwards", episode_), teller_.InOrder("mark found", depth()), Secret()});
    scenario_.conclusion =
        Paragraphs({Sentences({task.sequel, trouble.sequel, spoils.text}), discovery, Leads()});
    Give(spoils.prizes);
    std::vector<std::string> opened;
    for (const int next : plot_.At(depth() + 1)) {
      const std::string title = plot_.Title(next);
      const std::string site = plot_.Site(next);
      opened.push_back(
          Cat("#", next + 1, " ", title, title.ends_with(site) ? "" : Cat(" (", site, ")")));
    }
    scenario_.reward.text +=
        Cat(opened.size() > 1 ? " Choose one new scenario: " : " New scenario: ",
            Listed(opened, " or "), ".");
  }

  void TellFinale(const std::string& way_in, const Told& task) {
    const Told spoils = teller_.Deal("last spoils");
    const std::string showdown = teller_.Line(Cat("showdown ", Villain()));
    scenario_.introduction = Paragraphs({Sentences({Thread(), showdown}), way_in, task.text});
    scenario_.conclusion =
        Paragraphs({teller_.Deal(Cat("villain ", Villain())).sequel, spoils.text});
    Give(spoils.prizes);
    scenario_.reward.text += " The campaign is won.";
  }

  // Each episode has a lead of its own, which every episode just before it finds.
  std::string Thread() {
    return depth() == 0 ? teller_.Line("first lead") : teller_.Peek("lead", episode_).sequel;
  }

  std::string Leads() {
    const std::vector<int> onward = plot_.At(depth() + 1);
    std::vector<std::string> sentences;
    for (const int next : onward) {
      if (!sentences.empty()) sentences.emplace_back("And there is a second trail.");
      teller_.Fill("{next}", plot_.Site(next));
      sentences.push_back(teller_.Peek("lead", next).text);
    }
    if (onward.size() > 1) sentences.push_back(teller_.Line("fork", depth()));
    return Sentences(sentences);
  }

  // The villain's three secrets come first, half way and last, or together in a short campaign.
  std::string Secret() {
    const int last = plot_.LastDepth() - 1;
    const std::array<int, 3> depths = {0, (last + 1) / 2, last};
    std::vector<std::string> secrets;
    for (int i = 0; i < Count(depths); ++i) {
      if (depths[i] == depth()) secrets.push_back(teller_.InOrder(Cat("secrets ", Villain()), i));
    }
    return secrets.empty() ? teller_.Line("secret", depth()) : Sentences(secrets);
  }

  void Give(const std::vector<Prize>& prizes) {
    std::vector<std::string> words;
    words.reserve(prizes.size());
    for (const Prize& prize : prizes) words.push_back(PrizeWords(prize));
    scenario_.reward = {Sentences(words), prizes};
  }

  // Omens of the road and the place come before the first sight of a monster, and others after.
  std::string WayIn(int room) {
    constexpr std::array<Effect::Kind, 5> kOfMonsters = {Effect::kMonsterBonus, Effect::kAmbush,
                                                         Effect::kSurprise, Effect::kSpawn,
                                                         Effect::kRoundLimit};
    const std::string& terrain = TheBox().terrains[plot_.episodes[episode_].terrain];
    std::vector<std::string> sentences = {
        teller_.Line(Cat("arrival ", terrain), plot_.Turn(episode_, &Episode::terrain))};
    for (const bool after : {false, true}) {
      if (after) sentences.push_back(Sight(room));
      for (const Rule& rule : scenario_.rules) {
        if (rule.explains || rule.effects.empty() ||
            Holds(kOfMonsters, rule.effects[0].kind) != after)
          continue;
        sentences.push_back(teller_.Line(Cat("omen ", rule.name), episode_));
      }
    }
    return Sentences(sentences);
  }

  // The first stock that has a sentence left, of some that are listed with their importance.
  std::string FirstOf(std::vector<std::pair<double, std::string>> stocks) {
    std::sort(stocks.rbegin(), stocks.rend());
    for (const auto& [importance, stock] : stocks) {
      if (std::string line = teller_.Line(stock, episode_); !line.empty()) return line;
    }
    return "";
  }

  // The boss, or else a type that every party meets here: one not yet seen, and the strongest.
  std::string Sight(int room) {
    std::vector<std::pair<double, std::string>> stocks;
    for (int type = 0; type < Count(TheBox().monsters); ++type) {
      std::array<double, kParties> ratings = {};
      for (const Monster& monster : scenario_.pieces.monsters) {
        if (monster.type != type || setup_.RoomOf(monster) != room) continue;
        for (int party = 0; party < kParties; ++party) ratings[party] += Rating(monster, party);
      }
      if (Holds(ratings, 0.0)) continue;
      const std::string stock = Cat("sight ", TheBox().monsters[type].name);
      const double novelty = TheBox().monsters[type].boss ? 200 : Holds(seen_, stock) ? 0 : 100;
      stocks.emplace_back(novelty + ratings[kFourPlayers], stock);
    }
    if (!stocks.empty()) seen_.push_back(std::max_element(stocks.begin(), stocks.end())->second);
    return FirstOf(stocks);
  }

  void AddPassage(int room) {
    int tile = 0;
    while (board_.RoomOfTile(tile) != room) ++tile;
    std::vector<int> hexes(TheBox().overlays.size());
    for (const Overlay& overlay : scenario_.pieces.overlays) {
      if (board_.RoomOfTile(overlay.tile) == room) hexes[overlay.kind] += Count(overlay.hexes);
    }
    const int terrain = scenario_.layout.tiles[tile].Kind().terrain;
    std::vector<std::pair<double, std::string>> stocks = {
        {0, Cat("room ", TheBox().terrains[terrain])}};
    for (int kind = 0; kind < Count(hexes); ++kind) {
      if (hexes[kind] > 0)
        stocks.emplace_back(hexes[kind], Cat("scenery ", TheBox().overlays[kind].name));
    }
    const std::string text =
        Sentences({FirstOf(stocks), Sight(room),
                   hexes[TheBox().chest] > 0 ? teller_.Line("chest in sight", episode_) : ""});
    if (!text.empty()) scenario_.passages.push_back({tile, text});
  }

  const Plot& plot_;
  int episode_;
  Scenario& scenario_;
  Board board_;
  Setup setup_;
  Teller teller_;
  std::vector<std::string> seen_;  // The stocks of the monsters that have been described.
};

}  // namespace

void TellStory(const Plot& plot, int episode, Scenario& scenario) {
  Narrator(plot, episode, scenario).Tell();
  if (!plot.IsCampaign()) return;
  scenario.number = episode + 1;
  scenario.campaign = plot.Book();
}

}  // namespace mapwright::gloomhaven
