// A long text is mended a passage at a time, and the page looks at the later ones only in a pause.
import { button, editor, expect, paste, problems, rows, setCode, test } from "./support/index.js";

const UNMENDABLE = "x = 1 @ 2;\n".repeat(10_000);
const summary = (page) => page.locator(".problems .summary");

test("Fix all is offered for fixes far below the problems that are shown, and makes each", async ({
  app,
}) => {
  await setCode(app, "pmf0", `${UNMENDABLE}y = 1 – 2;\n${UNMENDABLE}z = 1 × 2;\n`);
  await expect(summary(app)).toHaveText("20,002 errors");
  await expect(problems(app).getByRole("button", { name: "Fix", exact: true })).toHaveCount(0);
  await button(app, "Fix all").click();
  await expect(summary(app)).toHaveText("20,000 errors");
  await expect(app.locator(".notice")).toContainText("Made 2 fixes.");
  await expect(button(app, "Fix all")).toHaveCount(0);
});

test("Fix all is offered at once for a fix that is shown, or that a short text has", async ({ app }) => {
  // After the reload no timer is left that the stopped clock could not clear.
  await app.clock.install();
  await app.reload();
  await expect(rows(app).first()).toBeVisible();
  await app.clock.pauseAt(Date.now() + 60_000);
  for (const text of [`${"x = 1;\n".repeat(10_000)}y = 1 – 2;`, `${"@\n".repeat(60)}y = 1 – 2;`]) {
    await paste(editor(app), text);
    await expect(button(app, "Fix all")).toBeVisible();
    await paste(editor(app), "@");
    await expect(button(app, "Fix all")).toHaveCount(0);
  }
});
