import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const { TARIFFCHECK, CHROMIUM, SCREENSHOTS } = process.env;
const HOSTILE = "</script><img src=x onerror=alert(1)>";
const folder = mkdtempSync(join(tmpdir(), "tariffcheck-browser-"));
let browser;

before(async () => {
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  browser = await chromium.launch({ executablePath: CHROMIUM, args });
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Runs the program and opens its report. `trouble` gathers errors, dialogs and requests. */
async function open(name, status, args) {
  const ran = spawnSync(TARIFFCHECK, [...args, "--out", name], { cwd: folder, encoding: "utf8" });
  assert.equal(ran.status, status, ran.stdout + ran.stderr);
  const url = pathToFileURL(join(folder, name, "report.html")).href;
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
  const trouble = [];
  page.on("console", (message) => trouble.push(`console: ${message.text()}`));
  page.on("pageerror", (error) => trouble.push(`error: ${error.message}`));
  page.on("dialog", (dialog) => trouble.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on("request", (request) => request.url() !== url && trouble.push(`request: ${request.url()}`));
  await page.goto(url);
  if (SCREENSHOTS) {
    await page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), fullPage: true });
    await page.pdf({ path: join(SCREENSHOTS, `${name}.pdf`), format: "A4" });
    await page.reload();
  }
  return { page, trouble };
}

/** A minute's call inside the allowance costs the set-up fee of 0.25, and a message there nothing. */
function audit(name, status, records) {
  const rows = records.map(([account, type, cost], id) => {
    const quantities = type === "call" ? "60," : ",1";
    return `r${id},${account},2016-0${3 + (id % 3)}-10T10:${10 + id}:00,${type},national,${quantities},${cost}`;
  });
  writeFileSync(join(folder, `${name}.csv`), ["id,account,at,type,to,seconds,count,cost", ...rows].join("\n"));
  return open(name, status, ["audit", "--usage", `${name}.csv`, "--plan", "extra-prica-s"]);
}

test("a failing audit can be filtered by account and by rule", async () => {
  const { page, trouble } = await audit("failing-audit", 1, [
    ...Array(30).fill(["A1", "call", "0.00"]),
    ["A10", "call", "0.00"],
    ["A10", "sms", "0.39"],
    [HOSTILE, "sms", "0.39"],
    ["A2", "call", "0.25"],
  ]);
  const column = (number) => page.locator(`#rows td:nth-child(${number})`).allTextContents();
  assert.match(await page.textContent("#verdict"), /FAIL\s+33 findings/);
  assert.match(await page.textContent(".figures"), /Overcharged0\.78 HRK[^]*Undercharged7\.75 HRK/);

  assert.equal((await column(1)).length, 25);
  await page.getByRole("button", { name: "Show more" }).click();
  assert.equal((await column(1)).length, 33);

  const account = page.getByLabel("Account");
  await account.fill("a10");
  assert.deepEqual(await column(1), ["A10", "A10"]);
  const [ruleOfMessages] = await page.locator("#rows tr", { hasText: "r31" }).locator("td").nth(3).allTextContents();
  await account.fill("A1");
  assert.equal(await page.textContent("#filter-count"), "Showing 25 of 30 matching");
  await account.fill("");
  await page.getByLabel("Rule").selectOption(ruleOfMessages);
  assert.deepEqual(await column(1), [HOSTILE, "A10"]);
  await account.fill("nobody");
  assert.deepEqual(await column(1), []);

  assert.equal(await page.locator("img").count(), 0);
  assert.deepEqual(trouble, []);
});

test("a failing verify shows the shrunk history", async () => {
  const system = `'${TARIFFCHECK}' bill - --format json --reading setup-fee-in-allowance=waived`;
  const args = ["verify", "--terms", "extra", "--cases", "30", "--seed", "1", "--system", system];
  const { page, trouble } = await open("failing-verify", 1, args);
  assert.match(await page.locator(".timeline").first().textContent(), /activate[^]*call/);
  assert.deepEqual(trouble, []);
});

test("a passing report says what it did not exercise, and prints unfolded", async () => {
  const { page, trouble } = await audit("passing-audit", 0, [["A1", "call", "0.25"]]);
  assert.match(await page.textContent("#verdict"), /PASS[^]*says nothing about a rule that was not exercised/);
  assert.ok((await page.locator(".matrix .not-exercised").count()) > 0);
  await page.pdf();
  assert.equal(await page.locator("details.print:not([open])").count(), 0);
  assert.deepEqual(trouble, []);
});
