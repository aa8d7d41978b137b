"""The three tables. A new stage, kind of map or format is its folder and one row here.

A row names its code by a library, a header in that library's folder, and functions in the namespace
mapwright. The header includes the messages that the functions take and return. rows.bzl turns the
rows into executables and libraries.
"""

load(":row_types.bzl", "code", "file_format", "kind", "stage")

FAMILIES = ["homm3", "gloomhaven", "dungeon", "minidungeon"]

_H3 = ["homm3"]

_GLOOM = ["gloomhaven"]

_DUNGEON = ["dungeon"]

_DUNGEONS = ["dungeon", "minidungeon"]

# Commands that add a layer, with the families whose pipelines in stages/core/families.cc use them.
STAGES = [
    stage("mw-lml", _H3, code("//stages/strategy/lml", "lml.h", "strategy::Lml")),
    stage("mw-mlml", _H3, code("//stages/strategy/mlml", "mlml.h", "strategy::Mlml")),
    stage("mw-template", _H3, code("//stages/homm3/template", "template.h", "homm3::FromTemplate", "homm3::AnswerTemplateList")),
    stage("mw-project", _H3, code("//stages/strategy/project", "project.h", "strategy::Project")),
    stage("mw-place", _H3, code("//stages/strategy/place", "place.h", "strategy::Place")),
    stage("mw-fill", _H3, code("//stages/strategy/fill", "fill.h", "strategy::Fill")),
    stage("mw-stock", _H3, code("//stages/homm3/stock", "stock.h", "homm3::Stock")),
    stage("mw-dress", _H3, code("//stages/homm3/dress", "dress.h", "homm3::Dress")),
    stage("mw-scenario", _GLOOM, code("//stages/gloomhaven/scenario", "evolve_scenario.h", "gloomhaven::EvolveScenario")),
    stage("mw-combat", _GLOOM, code("//stages/gloomhaven/combat", "combat.h", "gloomhaven::PlayCombat")),
    stage("mw-rooms", _DUNGEON, code("//stages/dungeon/rooms", "rooms.h", "dungeon::EvolveRooms")),
    stage("mw-furnish", _DUNGEON, code("//stages/dungeon/furnish", "furnish.h", "dungeon::Furnish")),
    stage("mw-objectives", _DUNGEON, code("//stages/dungeon/objectives", "objectives.h", "dungeon::ChooseObjectives")),
    stage("mw-encounters", _DUNGEON, code("//stages/dungeon/encounters", "encounters.h", "dungeon::PlanEncounters")),
    stage("mw-playtest", _DUNGEONS, code("//stages/dungeon/playtest", "playtest.h", "dungeon::RunPlaytest")),
    stage("mw-minidungeon", ["minidungeon"], code("//stages/dungeon/minidungeon", "minidungeon.h", "dungeon::EvolveMinidungeon")),
    stage("mw-train", [], code("//stages/dungeon/train", "train.h", "dungeon::TrainPersona")),
]

# One for each MapKind of stages/core/kinds.h.
KINDS = [
    kind(
        "Strategy",
        _H3,
        checker = code("//stages/strategy/check", "check.h", "strategy::CheckZones"),
        painter = code("//render/strategy", "strategy_painter.h", "render::MakeStrategyPainter"),
    ),
    kind(
        "Homm3",
        _H3,
        checker = code("//stages/homm3/check", "check.h", "homm3::CheckHomm3"),
        painter = code("//render/homm3", "homm3_painter.h", "render::MakeHomm3Painter"),
        vetter = code("//stages/homm3/vet", "vet.h", "homm3::VetFlags"),
    ),
    kind(
        "Gloomhaven",
        _GLOOM,
        checker = code("//stages/gloomhaven/check", "check.h", "gloomhaven::CheckScenario"),
        painter = code("//render/gloomhaven", "scenario_painter.h", "render::MakeScenarioPainter"),
    ),
    kind(
        "Dungeon",
        _DUNGEONS,
        checker = code("//stages/dungeon/check", "check.h", "dungeon::CheckDungeon"),
        painter = code("//render/playtest", "playtest_painter.h", "render::MakePlaytestPainter"),
    ),
]

_TEMPLATE = code("//stages/homm3/to_template", "to_template.h", "homm3::ToTemplate")

_DRAW = code("//render:album", "draw_file.h", "render::DrawFile")

# Where a family's formats share an ending, the earlier is the default. Importers are tried from the
# top, so the loosest comes last.
FORMATS = [
    file_format(
        "h3m",
        "a Heroes III map",
        _H3,
        command = "mw-to-h3m",
        endings = [".h3m"],
        exporter = code("//stages/homm3/to_h3m", "to_h3m.h", "homm3::ExportH3m"),
        importer = code("//stages/homm3/import", "import.h", "homm3::LooksLikeH3m", "homm3::ImportH3m"),
        use = "Put it in the Maps folder of Heroes III or of VCMI.",
    ),
    file_format(
        "vcmi",
        "a template for VCMI's generator",
        _H3,
        command = "mw-to-template",
        endings = [".json"],
        exporter = _TEMPLATE,
        use = "List it under \"templates\" in the mod.json of a VCMI mod.",
    ),
    file_format(
        "rmg",
        "a template for the game's generator",
        _H3,
        command = "mw-to-template",
        endings = [".txt"],
        exporter = _TEMPLATE,
        use = "Save it as rmg.txt in the Data folder of Heroes III.",
    ),
    file_format(
        "vgb",
        "a Virtual Gloomhaven Board scenario",
        _GLOOM,
        command = "mw-to-vgb",
        endings = [".json"],
        exporter = code("//stages/gloomhaven/vgb", "vgb.h", "gloomhaven::ToVgb"),
        importer = code("//stages/gloomhaven/vgb", "vgb.h", "gloomhaven::LooksLikeVgb", "gloomhaven::ImportVgb"),
        tolerated = [".txt"],
        use = "Load it as a custom scenario in Virtual Gloomhaven Board.",
    ),
    file_format(
        "secretariat",
        "a Gloomhaven Secretariat edition",
        _GLOOM,
        command = "mw-to-secretariat",
        endings = [".json"],
        exporter = code("//stages/gloomhaven/secretariat", "secretariat.h", "gloomhaven::ToSecretariat"),
        holds_many = True,
        use = "Put it on the web, and add its URL under Data Management in Gloomhaven Secretariat.",
    ),
    file_format(
        "minidungeons",
        "a MiniDungeons level",
        ["minidungeon"],
        command = "mw-to-minidungeons",
        endings = [".txt"],
        exporter = code("//stages/dungeon/to_minidungeons", "to_minidungeons.h", "dungeon::ExportMinidungeons"),
        use = "Put it in the dungeons folder of the MiniDungeons game.",
    ),
    file_format(
        "markdown",
        "a dungeon's key as Markdown",
        _DUNGEON,
        command = "mw-to-markdown",
        endings = [".md", ".markdown"],
        exporter = code("//stages/dungeon/to_markdown", "to_markdown.h", "dungeon::ToMarkdown"),
        tolerated = [".txt"],
        use = "Paste it into your notes or a wiki.",
    ),
    file_format(
        "uvtt",
        "a Universal VTT map",
        _DUNGEONS,
        command = "mw-to-uvtt",
        endings = [".dd2vtt", ".uvtt"],
        exporter = code("//stages/export/uvtt", "uvtt.h", "dungeon::ExportUvtt"),
        importer = code("//stages/dungeon/import", "import.h", "dungeon::LooksLikeUvtt", "dungeon::ImportUvtt"),
        tolerated = [".json", ".txt"],
        use = "Import it into a virtual tabletop, with its walls, doors and lights.",
    ),
    file_format(
        "foundry",
        "a Foundry VTT module",
        _DUNGEON,
        command = "mw-to-foundry",
        endings = [".zip"],
        exporter = code("//stages/export/foundry", "foundry.h", "dungeon::ExportFoundry"),
        use = "Unpack it in Foundry's Data/modules folder, enable it, and import its adventure.",
    ),
    file_format(
        "tiled",
        "a Tiled map",
        _H3 + _DUNGEONS,
        command = "mw-to-tiled",
        endings = [".tmj"],
        exporter = code("//stages/export/tiled", "to_tiled.h", "tiled::ExportTiled"),
        tolerated = [".json", ".txt"],
        use = "Open it in Tiled, with its tile set in the same folder.",
    ),
    file_format(
        "watabou",
        "a One Page Dungeon by Watabou",
        _DUNGEON,
        importer = code("//stages/dungeon/import", "import.h", "dungeon::LooksLikeWatabou", "dungeon::ImportWatabou"),
    ),
    file_format(
        "donjon",
        "a dungeon by donjon",
        _DUNGEON,
        importer = code("//stages/dungeon/import", "import.h", "dungeon::LooksLikeDonjon", "dungeon::ImportDonjon"),
    ),
    file_format(
        "text-grid",
        "a dungeon drawn as text",
        _DUNGEONS,
        importer = code("//stages/dungeon/floor", "text_grid.h", "dungeon::LooksLikeTextGrid", "dungeon::ImportTextGrid"),
    ),
    file_format("png", "a PNG picture", FAMILIES, command = "mw-render", endings = [".png"], exporter = _DRAW, holds_many = True, use = "Show it, or share it."),
    file_format("pdf", "a PDF", FAMILIES, command = "mw-render", endings = [".pdf"], exporter = _DRAW, holds_many = True, use = "Print it."),
    file_format("svg", "an SVG drawing", FAMILIES, command = "mw-render", endings = [".svg"], exporter = _DRAW, holds_many = True, use = "Edit it in a drawing program."),
    file_format("stream", "a stream of maps", FAMILIES, command = "mw-cat", endings = [".pb"], holds_many = True, use = "Keep it, to redo a stage or to export it later."),
]
