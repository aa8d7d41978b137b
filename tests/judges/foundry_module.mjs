// Unpacks a module with Foundry's own package, and checks that all it refers to is there.
//
//   node foundry_module.mjs NPM_FOLDER MODULES_FOLDER OUT.mts
//
// Prints the number of scenes. OUT.mts gets the adventure as TypeScript, for Foundry's types.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

const [npmFolder, modules, out] = process.argv.slice(2);
const cli = path.join(npmFolder, "node_modules/@foundryvtt/foundryvtt-cli/index.mjs");
const { extractPack } = await import(pathToFileURL(cli));
const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));

const [id] = fs.readdirSync(modules);
const manifest = readJson(path.join(modules, id, "module.json"));
assert.equal(manifest.id, id);
assert.match(id, /^[a-z0-9-]+$/);

const unpacked = `${out}.unpacked`;
await extractPack(path.join(modules, id, manifest.packs[0].path), unpacked);
const files = fs.readdirSync(unpacked);
assert.equal(files.length, 1);
const { _key, ...adventure } = readJson(path.join(unpacked, files[0]));
assert.equal(_key, `!adventures!${adventure._id}`);

const ids = new Set();
const references = [];
JSON.stringify(adventure, (name, value) => {
  if (name === "_id") {
    assert.match(value, /^[A-Za-z0-9]{16}$/);
    assert.ok(!ids.has(value), `two documents have the id ${value}`);
    ids.add(value);
  }
  if (name === "src") assert.ok(fs.existsSync(path.join(modules, "..", value)), value);
  if (name === "entryId" || name === "pageId") references.push(value);
  if (name === "destination") references.push(value.split(".")[1], value.split(".")[3]);
  return value;
});
for (const reference of references) assert.ok(ids.has(reference), `no document ${reference}`);

// The types take Foundry's constants only by name, so each number is named and held to its value.
const senses = ["WALL_SENSE_TYPES", { 0: "NONE", 10: "LIMITED", 20: "NORMAL" }];
const constants = {
  type: ["GRID_TYPES", { 1: "SQUARE" }],
  door: ["WALL_DOOR_TYPES", { 0: "NONE", 1: "DOOR", 2: "SECRET" }],
  ds: ["WALL_DOOR_STATES", { 0: "CLOSED", 2: "LOCKED" }],
  move: ["WALL_MOVEMENT_TYPES", { 0: "NONE", 20: "NORMAL" }],
  sight: senses,
  light: senses,
  sound: senses,
  disposition: ["TOKEN_DISPOSITIONS", { "-1": "HOSTILE", 0: "NEUTRAL" }],
  displayName: ["TOKEN_DISPLAY_MODES", { 20: "OWNER_HOVER" }],
  format: ["JOURNAL_ENTRY_PAGE_FORMATS", { 1: "HTML" }],
  default: ["DOCUMENT_OWNERSHIP_LEVELS", { 0: "NONE" }],
};
const source = JSON.stringify(adventure, null, 1).replace(/^( *"(\w+)": )(-?\d+)(?=,?$)/gm, (all, lead, name, value) => {
  const [group, names] = constants[name] ?? [];
  return group ? `${lead}foundry.CONST.${group}.${names[value]} satisfies ${value}` : all;
});
fs.writeFileSync(out, `export const adventure: Adventure.CreateData = ${source};\n`);
console.log(adventure.scenes.length);
