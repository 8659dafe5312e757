// Each exercise keeps its own draft, through an instructor's corrections.
import {
  button,
  coursePage,
  editor,
  expect,
  expectCode,
  fragment,
  openEarlier,
  paste,
  press,
  rows,
  setCode,
  test,
} from "./support/index.js";

const START = fragment({ dialect: "begend", source: "a-1" });
const frameOf = (address) => `<iframe src="${address}" width="900" height="400"></iframe>`;

async function snippetOf(page, kind = "iframe") {
  await press(page, "Embed");
  await page.getByRole("combobox", { name: "Embed as" }).selectOption(kind);
  const field = page.getByRole("textbox", { name: "Snippet" });
  await expect(field).toHaveValue(/exercise=/);
  const snippet = await field.inputValue();
  await page.keyboard.press("Escape");
  return snippet;
}

/** Gives a function that shows the student a course page, always at one address. */
async function course(student, host) {
  const { files, origin } = await host({ folder: "/unused/" });
  return async (html) => {
    files["/index.html"] = coursePage(html);
    await student.goto("about:blank");
    await student.goto(origin);
    const frames = [0, 1].map((index) => student.frameLocator(`iframe >> nth=${index}`));
    return html.includes("<iframe") ? frames : [0, 1].map((n) => student.locator("lexlab-playground").nth(n));
  };
}

async function type(scope, text) {
  await expect(rows(scope).first()).toBeVisible();
  await paste(editor(scope), text);
}

for (const kind of ["iframe", "element"]) {
  test(`two ${kind} snippets with one starting text keep a draft each`, async ({ app, stranger, host }) => {
    await setCode(app, "begend", "a-1");
    const [one, two] = [await snippetOf(app, kind), await snippetOf(app, kind)];
    const show = await course(stranger, host);
    await type((await show(one))[0], "first");
    const [second] = await show(two);
    await expectCode(second, "a-1");
    await type(second, "second");
    const both = await show(two + one);
    await expectCode(both[0], "second");
    await expectCode(both[1], "first");
  });
}

test("two nameless frames with one starting text keep a draft each", async ({ page, host, site }) => {
  const show = await course(page, host);
  const html = frameOf(`${site.url}?embed${START}`).repeat(2);
  await type((await show(html))[1], "second");
  const frames = await show(html);
  await expectCode(frames[0], "a-1");
  await expectCode(frames[1], "second");
  await expect(frames[1].getByText("with your earlier edits")).toBeVisible();
});

test("work on a nameless frame is offered when the frame has moved", async ({ page, host, site }) => {
  const show = await course(page, host);
  const html = frameOf(`${site.url}?embed${START}`);
  await type((await show(html))[0], "mine");
  const [, moved] = await show(frameOf("about:blank") + html);
  await button(moved, "Open").click();
  await expectCode(moved, "mine");
});

for (const naming of ["&exercise=week%201", ""]) {
  test(`a correction keeps the class's work ${naming ? "under its name" : "on a nameless exercise"}`, async ({
    page,
    context,
    stranger,
    host,
    site,
  }) => {
    const html = frameOf(`${site.url}?embed&fixed${naming}${START}`);
    const [forInstructor, forStudent] = [await course(page, host), await course(stranger, host)];
    await type((await forStudent(html))[0], "my answer");
    const link = (await forInstructor(html))[0].getByRole("link", { name: "Open in full page" });
    await expect(link).toHaveAttribute("href", /#v1/);
    const [full] = await Promise.all([context.waitForEvent("page"), link.click()]);
    await type(full, "a-2");
    const corrected = await snippetOf(full);

    const [frame] = await forStudent(corrected);
    // A nameless frame is known by its course page too, and the two pages here have different ports.
    if (naming) await expect(frame.getByText("This exercise has changed")).toBeVisible();
    else await button(frame, "Open").click();
    await expectCode(frame, "my answer");
    await button(frame, "Reset").click();
    await expectCode(frame, "a-2");
    await openEarlier((await forStudent(corrected))[0], "my answer");
    await expectCode(frame, "my answer");
  });
}

test("a student who has only predicted gets the corrected code and keeps the prediction", async ({
  page,
  site,
}) => {
  const exercise = (source) =>
    `${site.url}?embed&exercise=p${fragment({ dialect: "begend", source, practice: true })}`;
  const prediction = page.getByRole("textbox", { name: "Your prediction" });
  await page.goto(exercise("a-1"));
  await prediction.fill("a\n-");
  await page.goto(exercise("a-2"));
  await expectCode(page, "a-2");
  await expect(prediction).toHaveValue("a\n-");
});

test("an instructor who embeds again can say which exercise it corrects", async ({ app }) => {
  const name = /exercise=([^#&]+)/.exec(await snippetOf(app))[1];
  await paste(editor(app), "corrected");
  await press(app, "Embed");
  const field = app.getByRole("textbox", { name: "Snippet" });
  await expect(field).toHaveValue(new RegExp(`exercise=(?!${name})`));
  await app.getByRole("combobox", { name: "Corrects" }).selectOption(name);
  await expect(field).toHaveValue(new RegExp(`exercise=${name}#`));
});

test("an element that a script fills and reuses keeps each exercise's answer", async ({
  page,
  host,
  site,
}) => {
  const show = await course(page, host);
  const html = `<script src="${site.url}embed.js"></script><lexlab-playground exercise="one"></lexlab-playground>`;
  const [element] = await show(html);
  const turnTo = (name) =>
    element.evaluate((playground, exercise) => {
      playground.setAttribute("exercise", exercise);
      playground.source = `start ${exercise}`;
    }, name);
  for (const name of ["one", "two"]) {
    await turnTo(name);
    await expectCode(element, `start ${name}`);
    await type(element, `answer ${name}`);
  }
  await show(html);
  await expect(rows(element).first()).toBeVisible();
  for (const name of ["one", "two"]) {
    await turnTo(name);
    await expectCode(element, `answer ${name}`);
  }
});
