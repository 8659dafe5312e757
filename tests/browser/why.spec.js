import { button, downloaded, expect, rows, setCode, test } from "./support/index.js";

async function ask(page, dialect, source, row = 0) {
  await setCode(page, dialect, source);
  await rows(page).nth(row).click();
  await button(page, "Why this token?").click();
  return page.getByRole("region", { name: "Why this token?" });
}

test("backing up is told, stepped through and marked in the source", async ({ app }) => {
  const panel = await ask(app, "pmf0", "12.E+;");
  await expect(panel).toContainText("T_DoubleConstant wins with 12.");
  await expect(panel).toContainText("T_IntConstant matches only 12, which is shorter");
  await expect(panel).toContainText("It backed up 2 characters");
  await button(panel, "Back").click();
  await expect(panel.getByRole("definition")).toHaveText([
    "+",
    /not accepting/,
    "T_DoubleConstant",
    "T_DoubleConstant 12.",
  ]);
  await expect(app.locator(".trace-current")).toHaveText("+");
  await expect(app.locator(".trace-accepted")).toHaveText("12.");
  await button(panel, "Forward").click();
  // The page itself notes the steps, since one may come and go between two looks from here.
  const played = await panel.evaluateHandle((region) => {
    const steps = new Set();
    const note = () => steps.add(/Step (\d) of 6/.exec(region.textContent)[1]);
    new MutationObserver(note).observe(region, { subtree: true, childList: true, characterData: true });
    return steps;
  });
  await button(panel, "Play").click();
  await expect.poll(() => played.evaluate((steps) => [...steps].join(" "))).toBe("1 2 3 4 5 6");
  await expect(panel).toContainText("Step 6 of 6");
  await expect(button(panel, "Play")).toBeVisible();
});

test("a length limit is explained", async ({ app }) => {
  await expect(await ask(app, "pmf0", "a".repeat(32))).toContainText("over the limit of 31");
});

test("an error is explained too", async ({ app }) => {
  await expect(await ask(app, "pmf0", "a & b", 1)).toContainText("& could start T_And");
});

test("a ΓΛΩΣΣΑ keyword gets a small picture, as text, SVG and DOT too", async ({ app }) => {
  const panel = await ask(app, "glossa-school", "Τότε χ");
  await expect(panel).toContainText("IDENT matches the same text, but on a tie a keyword");
  await expect(panel.locator(".state.current")).toContainText("THEN");
  expect(await panel.locator(".state").count()).toBeLessThan(16);
  await expect(panel.locator(".edge.lit")).toHaveCount(5);
  expect(String(await downloaded(app, button(panel, "Download SVG")))).toMatch(
    /^<svg xmlns=.*fill="rgb\(74, 0, 160\)".*THEN/s,
  );
  expect(String(await downloaded(app, button(panel, "Download DOT")))).toMatch(/^digraph.*xlabel="THEN"/s);
  await panel.getByRole("checkbox", { name: "As text" }).check();
  await expect(panel.getByRole("table").getByRole("row").nth(1)).toContainText("Τ τ →");
});

test("the minimal automaton of the chosen rules is drawn", async ({ app }) => {
  const panel = await ask(app, "begend", "->");
  await panel.getByRole("combobox", { name: "Picture" }).selectOption("rules");
  await expect(panel.locator(".state")).toHaveText(["1", "2MINUS", "3ASSIGN_ARROW"]);
  await panel.getByText("Chosen rules: 2").click();
  await panel.getByRole("checkbox", { name: "INT_LITERAL" }).check();
  await expect(panel.locator(".state")).toHaveCount(4);
});
