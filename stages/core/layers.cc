#include "stages/core/layers.h"

#include <algorithm>
#include <memory>
#include <string>

#include "proto/map.pb.h"
#include "stages/core/flags.h"
#include "stages/core/lists.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"
#include "stages/core/status.h"
#include "stages/core/stream.h"

namespace mapwright {
namespace {

using google::protobuf::FieldDescriptor;

const v1::Layer& LayerOf(const FieldDescriptor* field) {
  return field->options().GetExtension(v1::layer);
}

bool Has(const v1::Map& map, const FieldDescriptor* field) {
  return v1::Map::GetReflection()->HasField(map, field);
}

absl::StatusOr<const FieldDescriptor*> FieldOfType(const google::protobuf::Descriptor* type) {
  const google::protobuf::Descriptor& map = *v1::Map::descriptor();
  for (int i = 0; i < map.field_count(); ++i) {
    if (map.field(i)->message_type() == type) return map.field(i);
  }
  return absl::InternalError(Cat(type->full_name(), " is not the type of a layer of Map"));
}

absl::Status CheckNeeds(const v1::Map& map, const FieldDescriptor* field) {
  for (const std::string& name : LayerOf(field).needs()) {
    const FieldDescriptor* needed = v1::Map::descriptor()->FindFieldByName(name);
    if (Has(map, needed)) continue;
    return BadInput("the input has no ", name, " layer; run mw-", LayerOf(needed).stage(),
                    " before mw-", LayerOf(field).stage());
  }
  return absl::OkStatus();
}

template <typename Item, typename Unwanted>
void RemoveIf(google::protobuf::RepeatedPtrField<Item>& items, const Unwanted& unwanted) {
  items.erase(std::remove_if(items.begin(), items.end(), unwanted), items.end());
}

bool IsBuiltOn(const FieldDescriptor* field, const FieldDescriptor* base) {
  const auto names_base = [&](const auto& names) { return Holds(names, base->name()); };
  return names_base(LayerOf(field).needs()) || names_base(LayerOf(field).uses()) ||
         names_base(LayerOf(field).stands_in_for());
}

// Removes a layer and those built on it, each with its scores and its step.
void DropLayer(v1::Map& map, const FieldDescriptor* field) {
  const std::string& stage = LayerOf(field).stage();
  if (Has(map, field)) {
    RemoveIf(*map.mutable_recipe()->mutable_steps(),
             [&](const v1::Recipe::Step& step) { return step.stage() == stage; });
    SetScores(map, stage, Scores());
    v1::Map::GetReflection()->ClearField(&map, field);
  }
  for (int i = 0; i < v1::Map::descriptor()->field_count(); ++i) {
    const FieldDescriptor* other = v1::Map::descriptor()->field(i);
    if (IsBuiltOn(other, field)) DropLayer(map, other);
  }
}

void Install(std::unique_ptr<google::protobuf::Message> layer, const FieldDescriptor* field,
             v1::Map& map) {
  const google::protobuf::Reflection& reflection = *v1::Map::GetReflection();
  for (const std::string& name : LayerOf(field).stands_in_for()) {
    const FieldDescriptor* inner = layer->GetDescriptor()->FindFieldByName(name);
    reflection.SetAllocatedMessage(&map, layer->GetReflection()->ReleaseMessage(layer.get(), inner),
                                   v1::Map::descriptor()->FindFieldByName(name));
  }
  reflection.SetAllocatedMessage(&map, layer.release(), field);
}

const FieldDescriptor* FieldOfStage(std::string_view stage) {
  const google::protobuf::Descriptor& map = *v1::Map::descriptor();
  for (int i = 0; i < map.field_count() && !stage.empty(); ++i) {
    if (LayerOf(map.field(i)).stage() == stage) return map.field(i);
  }
  return nullptr;
}

v1::Recipe::Step NewStep(std::string_view stage, uint64_t state) {
  v1::Recipe::Step step;
  step.set_stage(std::string(stage));
  step.set_state(state);
  step.set_release(std::string(kRelease));
  return step;
}

v1::Recipe::Step NextStep(const v1::Recipe& recipe, const Stage& stage, const Draw& draw) {
  const std::string name = StageName(CommandOf(stage.options->GetDescriptor()).name());
  const uint64_t previous = recipe.steps().empty() ? 0 : recipe.steps().rbegin()->state();
  v1::Recipe::Step step = NewStep(name, StepState(previous, name, draw.seed, draw.variation));
  for (const GivenFlag& flag : GivenFlags(*stage.options)) {
    v1::Recipe::Option& option = *step.add_options();
    option.set_name(flag.name);
    option.set_from_file(flag.names_file);
    if (!flag.names_file) option.set_value(flag.value);
  }
  if (draw.seed) step.set_seed(*draw.seed);
  step.set_variation(draw.variation);
  if (draw.tries > 1) step.set_tries(draw.tries);
  return step;
}

}  // namespace

absl::Status AddLayer(v1::Map& map, const Stage& stage, const Draw& draw) {
  MW_ASSIGN_OR_RETURN(const FieldDescriptor* field, FieldOfType(stage.layer_type));
  MW_RETURN_IF_ERROR(CheckFlags(*stage.options));
  MW_RETURN_IF_ERROR(CheckNeeds(map, field));
  DropLayer(map, field);
  for (const std::string& name : LayerOf(field).stands_in_for()) {
    DropLayer(map, v1::Map::descriptor()->FindFieldByName(name));
  }
  SetScores(map, "check", Scores());
  v1::Recipe& recipe = *map.mutable_recipe();
  recipe.set_format_version(kFormatVersion);
  const v1::Command& command = CommandOf(stage.options->GetDescriptor());
  if (draw.seed && (recipe.steps().empty() || command.first())) recipe.set_seed(*draw.seed);
  v1::Recipe::Step step = NextStep(recipe, stage, draw);

  const google::protobuf::Reflection& reflection = *v1::Map::GetReflection();
  std::unique_ptr<google::protobuf::Message> layer(reflection.GetMessage(map, field).New());
  for (int attempt = 1;; ++attempt) {
    Random random(Mix(Mix(step.state(), draw.try_number), attempt));
    Scores scores;
    absl::Status status = stage.make(map, random, scores, *layer);
    if (status.ok()) {
      Install(std::move(layer), field, map);
      if (!scores.missed().empty()) scores.Set("missed_wishes", Count(scores.missed()));
      SetScores(map, step.stage(), scores);
      for (const std::string& wish : scores.missed()) step.add_missed_wishes(wish);
      for (const std::string& remark : scores.remarks()) step.add_remarks(remark);
      *recipe.add_steps() = std::move(step);
      return status;
    }
    if (!absl::IsAborted(status)) return status;
    if (attempt >= command.attempts()) {
      return Exhausted(status.message(), attempt > 1 ? Cat(" (after ", attempt, " attempts)") : "");
    }
  }
}

bool HasLayer(const v1::Map& map, std::string_view stage) {
  const FieldDescriptor* field = FieldOfStage(stage);
  return field != nullptr && Has(map, field);
}

void RemoveLayer(v1::Map& map, std::string_view stage) {
  if (const FieldDescriptor* field = FieldOfStage(stage)) DropLayer(map, field);
}

uint64_t StepState(uint64_t previous, std::string_view stage, std::optional<uint64_t> seed,
                   uint64_t variation) {
  const uint64_t state = Mix(previous, stage);
  return Mix(seed ? Mix(state, *seed) : state, variation);
}

void StartRecipeFromFile(v1::Map& map, std::string_view stage, uint64_t content) {
  v1::Recipe& recipe = *map.mutable_recipe();
  recipe.Clear();
  recipe.set_format_version(kFormatVersion);
  v1::Recipe::Step& step = *recipe.add_steps() = NewStep(stage, content);
  step.add_options()->set_from_file(true);
}

void SetScores(v1::Map& map, std::string_view stage, const Scores& scores) {
  const std::string prefix = Cat(stage, ".");
  RemoveIf(*map.mutable_scores(),
           [&](const v1::Score& score) { return score.name().starts_with(prefix); });
  for (const auto& [name, value] : scores.entries()) {
    v1::Score& score = *map.add_scores();
    score.set_name(prefix + name);
    // JSON cannot tell a negative zero from zero.
    score.set_value(value == 0 ? 0 : value);
  }
}

std::optional<double> FindScore(const v1::Map& map, std::string_view name) {
  for (const v1::Score& score : map.scores()) {
    if (score.name() == name) return score.value();
  }
  return std::nullopt;
}

}  // namespace mapwright
