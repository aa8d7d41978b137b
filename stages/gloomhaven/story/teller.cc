#include "stages/gloomhaven/story/teller.h"

#include <absl/strings/str_replace.h>

#include <numeric>

#include "proto/gloomhaven_data.pb.h"
#include "stages/core/lists.h"
#include "stages/core/random.h"
#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/story/campaigns_data.h"
#include "stages/gloomhaven/story/sights_data.h"
#include "stages/gloomhaven/story/troubles_data.h"

namespace mapwright::gloomhaven {
namespace {

const v1::GloomhavenTales::Stock& StockNamed(const std::string& name) {
  static const auto& tales = *[] {
    auto* all = new v1::GloomhavenTales;
    for (const std::string_view data : {TroublesData(), SightsData(), CampaignsData()}) {
      all->MergeFromString(std::string(data));
    }
    return all;
  }();
  for (const auto& stock : tales.stocks()) {
    if (stock.name() == name) return stock;
  }
  return v1::GloomhavenTales::Stock::default_instance();
}

std::string Joined(const std::vector<std::string>& texts, const char* between) {
  std::string joined;
  for (const std::string& text : texts) {
    if (!joined.empty() && !text.empty()) joined += between;
    joined += text;
  }
  return joined;
}

}  // namespace

int StockSize(const std::string& stock) {
  const auto& cards = StockNamed(stock);
  return cards.lines_size() + cards.pairs_size();
}

Told Teller::Card(const std::string& stock, int index) const {
  const auto& cards = StockNamed(stock);
  const auto filled = [&](const std::string& text) { return absl::StrReplaceAll(text, blanks_); };
  if (index < cards.lines_size()) return {filled(cards.lines(index))};
  const auto& pair = cards.pairs(index - cards.lines_size());
  Told told = {filled(pair.text()), filled(pair.sequel()), filled(pair.title())};
  for (const auto& prize : pair.prizes()) told.prizes.push_back(PrizeOf(prize));
  return told;
}

Told Teller::Peek(const std::string& stock, int turn) const {
  std::vector<int> deck(StockSize(stock));
  if (deck.empty()) return {};
  std::iota(deck.begin(), deck.end(), 0);
  Random(Mix(seed_, stock)).Shuffle(deck);
  return Card(stock, deck[turn % Count(deck)]);
}

Told Teller::Deal(const std::string& stock, int turn) {
  const int dealt = dealt_[stock]++;
  return dealt < StockSize(stock) ? Peek(stock, turn + dealt) : Told{};
}

std::string Teller::InOrder(const std::string& stock, int index) const {
  return index < StockSize(stock) ? Card(stock, index).text : "";
}

std::string Sentences(const std::vector<std::string>& sentences) { return Joined(sentences, " "); }

std::string Paragraphs(const std::vector<std::string>& paragraphs) {
  return Joined(paragraphs, "\n\n");
}

}  // namespace mapwright::gloomhaven
