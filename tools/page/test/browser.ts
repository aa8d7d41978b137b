// Tries the page in a real browser, opened from disk:
//   browser.js PAGE.html BIN chromium|firefox SEEDS [FOLDER FOR SCREENSHOTS]
// It leaves each game file in the current folder, for the judges.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";

const [file = "", bin = "", kind = "chromium", seeds = "1", shots] = process.argv.slice(2);
const REQUESTS = [
  "homm3?players=4&size=M",
  "gloomhaven?playtest=false",
  "dungeon?rooms=8&party=4&level=3",
  "minidungeon?",
];

function shell(command: string): string {
  const env = { ...process.env, PATH: `${bin}:${process.env.PATH}` };
  return execFileSync("bash", ["-ec", command], { env, encoding: "utf8", stdio: "pipe" });
}

const browser = await puppeteer.launch({
  browser: kind === "firefox" ? "firefox" : "chrome",
  executablePath: shell(`command -v ${kind === "firefox" ? "firefox-esr" : kind}`).trim(),
  protocolTimeout: 600_000,
  args:
    kind === "firefox"
      ? []
      : [
          "--disable-gpu",
          "--disable-quic",
          "--disable-component-update",
          ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
        ],
});
const page = await browser.newPage();
page.setDefaultTimeout(300_000);
const troubles: string[] = [];
page.on("pageerror", (error) => troubles.push(String(error)));
page.on(
  "request",
  (request) => /^(file|blob|data):/.test(request.url()) || troubles.push(request.url()),
);

/** Does something, and waits until the page has worked and is idle again. Gives the time in ms. */
async function settled(action: () => Promise<unknown>): Promise<number> {
  await page.evaluate(() => (document.body.ariaBusy = "true"));
  const start = performance.now();
  await action();
  await page.waitForFunction(() => document.body.ariaBusy === "false", { polling: 20 });
  return Math.round(performance.now() - start);
}

const go = (address: string) =>
  settled(() => page.evaluate((hash) => (location.hash = hash), address));
const press = (selector: string) =>
  settled(() => page.$eval(selector, (button) => (button as HTMLElement).click()));
const text = (selector: string) => page.$eval(selector, (element) => element.textContent);
const address = () => page.evaluate(() => location.hash);

async function fetched(selector: string): Promise<[name: string, bytes: Buffer]> {
  const [name, base64] = await page.$eval(selector, async (element) => {
    const link = element as HTMLAnchorElement;
    const bytes = new Uint8Array(await (await fetch(link.href)).arrayBuffer());
    return [
      link.download,
      btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")),
    ] as const;
  });
  return [name, Buffer.from(base64, "base64")];
}

async function download(format: string): Promise<[name: string, bytes: Buffer]> {
  await press(`[data-format="${format}"]`);
  return fetched(`[data-format="${format}"] ~ .ready a`);
}

/** Runs the command that the page shows, and compares what it writes. */
async function assertSameAsCommand([name, bytes]: [string, Buffer]): Promise<void> {
  const command = await text("#command");
  shell(command);
  const withoutPicture = (content: Buffer) =>
    content.toString("latin1").replace(/"image": ?"[^"]*"/, "");
  assert(
    withoutPicture(readFileSync(name)) === withoutPicture(bytes),
    `another file comes of ${command}`,
  );
  writeFileSync(name, bytes);
}

async function open(path: string): Promise<void> {
  const picker = await page.$("input#picker");
  const before = await address();
  await picker?.uploadFile(resolve(path));
  await page.waitForFunction((old) => location.hash !== old, {}, before);
  await new Promise((done) => setTimeout(done, 200));
  await page.waitForFunction(() => document.body.ariaBusy === "false");
}

async function shoot(name: string): Promise<void> {
  if (shots === undefined) return;
  for (const [width, height] of [
    [390, 800],
    [1440, 860],
  ] as const) {
    await page.setViewport({ width, height });
    await new Promise((done) => setTimeout(done, 1200));
    await page.screenshot({ path: `${shots}/${name}-${width}.png` });
  }
}

const cases: Record<string, () => Promise<void>> = {
  async "it opens on a finished map"() {
    assert(statSync(file).size <= 15e6);
    await page.setViewport({ width: 1440, height: 860 });
    const start = performance.now();
    await page.goto(`${pathToFileURL(file).href}#homm3?players=4&size=M&seed=7`);
    await page.waitForSelector("#game-file a[download$='.h3m']");
    console.log(`  first map: ${Math.round(performance.now() - start)} ms`);
    await shoot("homm3");
    console.log(`  next map: ${await press("#another")} ms`);
    await settled(() => page.evaluate(() => history.back()));
    assert.match(await address(), /seed=7$/);
    await page.evaluate(() =>
      document.addEventListener("click", (event) => {
        if (event.target instanceof HTMLAnchorElement) event.preventDefault();
      }),
    );
  },

  async "game files and streams equal the command's"() {
    for (const request of REQUESTS) {
      for (let seed = 1; seed <= Number(seeds); ++seed) {
        await go(`${request}&seed=${100 + seed}`);
        await assertSameAsCommand(await fetched("#game-file a"));
        await assertSameAsCommand(await download("stream"));
      }
      await shoot(request.replace(/\?.*/, "-next"));
    }
    await go("gloomhaven?seed=3");
    await assertSameAsCommand(await download("stream"));
  },

  async "every format downloads"() {
    for (const request of REQUESTS) {
      await go(`${request}&seed=1`);
      for (const format of await page.$$eval("[data-format]", (all) =>
        all.map((one) => one.getAttribute("data-format")),
      )) {
        const [name, bytes] = await download(format ?? "");
        assert(bytes.length > 100, name);
        writeFileSync(name, bytes);
        if (name.endsWith(".pdf"))
          assert.match(shell(`qpdf --check ${name} && pdftotext ${name} -`), /mapwright/);
      }
    }
  },

  async "a stage is kept and the rest redone"() {
    await go("homm3?size=S&seed=2");
    await press("#stages button:nth-child(4)");
    await shoot("stage");
    await press("#redo");
    assert.match(await address(), /again=fill:\d+$/);
    await assertSameAsCommand(await fetched("#game-file a"));
  },

  async "a candidate is picked from a sheet"() {
    await go("homm3?size=S&seed=3");
    await press("#several");
    assert.equal(await page.$$eval("#candidates img", (all) => all.length), 8);
    await shoot("sheet");
    await press("#candidates li:last-child button");
    await assertSameAsCommand(await fetched("#game-file a"));
  },

  async "a refusal and a warning stand beside their controls"() {
    await go("homm3?players=6&size=S&seed=1");
    assert.match(await text("#flag-players-message"), /--players 6/);
    await shoot("refusal");
    await go("homm3?size=S&players=4&towns=5&seed=1");
    assert.match(await text("#flag-towns-message"), /Asked for --towns 5/);
  },

  async "text stays text"() {
    const name = "<img src=x onerror=alert(1)> $(exit 1)";
    await go(`dungeon?rooms=4&seed=1&name=${encodeURIComponent(name)}`);
    assert.equal(await text("#title"), name);
    await assertSameAsCommand(await download("stream"));
  },

  async "dropped files are shown, played and continued"() {
    shell("mapwright homm3 --size S --seed 5 -o old.h3m; mw-rooms --rooms 5 --seed 1 -o bare.pb");
    shell("mw-lml --seed 1 | mw-mlml | mw-to-template -o mine.json");
    await open("old.h3m");
    assert.match(await text("#blocks"), /sawmill/i);
    await open("bare.pb");
    assert.match(await text("#stages"), /there is to do/i);
    await open("mine.json");
    await shoot("template");
    await assertSameAsCommand(await fetched("#game-file a"));
  },

  async "long work can be cancelled"() {
    await page.evaluate(() => (location.hash = "homm3?size=XL&effort=100000&seed=1"));
    await page.waitForSelector("#working:not([hidden])");
    await shoot("working");
    await press("#cancel");
    await go("homm3?size=S&seed=4");
    await assertSameAsCommand(await fetched("#game-file a"));
  },

  async "many maps do not grow its memory"() {
    const bytes = () => page.evaluate(() => document.body.dataset.engineBytes);
    await go("homm3?players=4&size=M&seed=1000");
    const before = await bytes();
    const times: number[] = [];
    for (let seed = 1; seed <= 8 * Number(seeds); ++seed)
      times.push(await go(`homm3?players=4&size=M&seed=${1000 + seed}`));
    console.log(
      `  median of ${times.length} maps: ${times.sort((a, b) => a - b)[times.length >> 1]} ms`,
    );
    assert.equal(await bytes(), before);
  },
};

let failed = 0;
for (const [name, run] of Object.entries(cases)) {
  try {
    await run();
    assert.deepEqual(troubles.splice(0), []);
    console.log(`ok: ${name} (${kind})`);
  } catch (error) {
    ++failed;
    const said = await page.$$eval(".refusal", (all) => all.map((one) => one.textContent));
    console.log(`FAILED: ${name} (${kind})`, error, said, troubles.splice(0));
  }
}
await browser.close();
process.exit(failed === 0 ? 0 : 1);
