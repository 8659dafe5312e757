// The picture of an automaton, in a lesson and in "Why this token?".
import { button, coursePage, expect, fragment, test } from "./support/index.js";
import { expectStep, HALL, KEYWORD, lessonLink, NUMBERS, openLesson } from "./support/lessons.js";

test.use({ viewport: HALL });

const WHY = fragment({ dialect: "pmf0", source: "12.E+;", panel: "why" });
const settle = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);

async function present(page) {
  await expect(page.locator(".diagram").first()).toBeVisible();
  await page.keyboard.press("f");
  await expect.poll(() => page.locator(".presenting").boundingBox()).toEqual({ x: 0, y: 0, ...HALL });
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await settle(page);
}

/** For each picture, the size of its labels in pixels, whether all of it shows, and where its states are. */
const pictures = (page) =>
  page.locator(".diagram").evaluateAll((all) =>
    all.map((svg) => {
      const room = svg.getBoundingClientRect();
      const boxes = [...svg.querySelectorAll(".rim, text")].map((shape) => shape.getBoundingClientRect());
      const place = (state) => {
        const { x, y, width, height } = state.querySelector(".rim").getBoundingClientRect();
        return [
          `${svg.ariaLabel} ${state.querySelector("text").textContent}`,
          [x + width / 2, y + height / 2].map(Math.round).join(),
        ];
      };
      const named = [...svg.querySelectorAll(".state:not(.planned)")];
      return {
        text: named[0]
          ? svg.getScreenCTM().a *
            Number.parseFloat(getComputedStyle(named[0].querySelector("text")).fontSize)
          : Infinity,
        isWhole: boxes.every(
          (box) =>
            box.left >= room.left &&
            box.right <= room.right &&
            box.top >= room.top &&
            box.bottom <= room.bottom,
        ),
        places: named.map(place),
      };
    }),
  );

for (const [name, subject, least] of [
  ["(a|b)*abb", {}, 28],
  ["Pmf0's numbers", NUMBERS, 16],
  ["if against names", KEYWORD, 24],
]) {
  test(`on a hall's screen, every step of ${name} is whole, has labels of ${least} px and keeps its states in place`, async ({
    page,
    site,
  }) => {
    test.slow();
    await openLesson(page, site, subject);
    await present(page);
    for (const chapter of ["Thompson's NFA", "Subsets", "Minimisation", "Run a text"]) {
      await button(page, chapter).click();
      const places = new Map();
      for (let left = Number(await page.getByRole("slider").getAttribute("max")); left >= 0; left--) {
        await settle(page);
        for (const picture of await pictures(page)) {
          expect([picture.isWhole, Math.min(picture.text, least)], chapter).toEqual([true, least]);
          for (const [state, place] of picture.places) {
            expect(place, state).toBe(places.get(state) ?? place);
            places.set(state, place);
          }
        }
        expect(await page.locator(".caption").evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
        if (left > 0) await page.keyboard.press("PageDown");
      }
      expect(places.size).toBeGreaterThan(4);
    }
  });
}

for (const [name, link] of Object.entries({ "a lesson": lessonLink({ step: 99 }), "Why this token?": WHY })) {
  const firstState = (page) => page.locator(".state .rim").nth(2).boundingBox();
  /** How the third state has changed after `act`. */
  async function change(page, act) {
    const before = await firstState(page);
    await act();
    await settle(page);
    const after = await firstState(page);
    const shift = (axis, size) =>
      Math.round(after[axis] + after[size] / 2 - before[axis] - before[size] / 2) + 0;
    return {
      x: shift("x", "width") || 0,
      y: shift("y", "height") || 0,
      zoom: Number((after.width / before.width).toFixed(1)),
    };
  }
  const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

  test(`in ${name}, the mouse and the keys zoom and pan`, async ({ page, site }) => {
    await page.goto(site.url + link);
    await present(page);
    const fitted = await firstState(page);
    const { x, y } = centreOf(fitted);
    await page.mouse.move(x, y);
    // The pointer is on a whole pixel, and the zoom magnifies what the state is off it.
    const wheeled = await change(page, () => page.mouse.wheel(0, -300));
    expect([wheeled.zoom, Math.abs(wheeled.x) <= 1]).toEqual([2, true]);
    const drag = async () => {
      await page.mouse.down();
      await page.mouse.move(x - 90, y, { steps: 3 });
      await page.mouse.up();
    };
    expect(await change(page, drag)).toEqual({ x: -90, y: 0, zoom: 1 });
    expect(await change(page, () => page.keyboard.press("Shift+ArrowLeft"))).toEqual({
      x: 80,
      y: 0,
      zoom: 1,
    });
    expect((await change(page, () => page.keyboard.press("+"))).zoom).toBe(1.3);
    expect((await change(page, () => button(page, "Zoom out").click())).zoom).toBe(0.8);
    await page.keyboard.press("0");
    await expect.poll(() => firstState(page)).toEqual(fitted);
    await page.keyboard.press("Escape");
    await expect(page.locator(".presenting")).toHaveCount(0);
    await expect.poll(() => isFullScreen(page)).toBe(false);
  });

  test.describe(() => {
    test.use({ hasTouch: true });

    test(`in ${name}, two fingers zoom and one pans`, async ({ page, site }) => {
      await page.goto(site.url + link);
      await present(page);
      const devtools = await page.context().newCDPSession(page);
      const { x, y } = centreOf(await firstState(page));
      const touch = async (...stops) => {
        for (const [index, offsets] of [...stops, []].entries()) {
          const type = index === 0 ? "touchStart" : offsets.length > 0 ? "touchMove" : "touchEnd";
          const touchPoints = offsets.map((offset, id) => ({ x: x + offset, y, id }));
          await devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
        }
      };
      expect((await change(page, () => touch([-40, 40], [-80, 80], [-120, 120]))).zoom).toBe(3);
      expect(await change(page, () => touch([0], [-50], [-100]))).toEqual({ x: -100, y: 0, zoom: 1 });
    });
  });
}

test("a presenter's keys step Why this token?, and leave the editor's alone", async ({ page, site }) => {
  await page.goto(site.url + WHY);
  await present(page);
  for (const [key, step] of [
    ["PageUp", 5],
    ["ArrowLeft", 4],
    ["Home", 1],
    ["Space", 2],
    ["PageDown", 3],
    ["F5", 3],
  ]) {
    await page.keyboard.press(key);
    await expect(page.locator(".why")).toContainText(`Step ${step} of 6`);
  }
  await button(page, "Leave full screen").click();
  await expect(page.locator(".presenting")).toHaveCount(0);
  await page.locator(".cm-content").press("f");
  await expect(page.locator(".cm-line")).toContainText("f");
  await expect(page.locator(".presenting")).toHaveCount(0);
});

test("Why this token? takes its picture to the screen from a narrow panel", async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 720 });
  await page.goto(site.url + WHY);
  await button(page, "Full screen").click();
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await expect(page.locator(".state.current")).toBeInViewport({ ratio: 1 });
  expect((await page.locator(".diagram").boundingBox()).height).toBeGreaterThan(250);
});

/** A browser takes its time to change the screen. Here `method` waits until the returned function is called. */
async function delay(page, owner, method) {
  const gate = await page.evaluateHandle(
    ([owner, method]) => {
      const gate = Promise.withResolvers();
      const change = window[owner].prototype[method];
      window[owner].prototype[method] = function () {
        return gate.promise.then(() => change.call(this));
      };
      return gate;
    },
    [owner, method],
  );
  return () => gate.evaluate(({ resolve }) => resolve());
}

test("the page comes back only when the screen is left, and so can be typed in", async ({ page, site }) => {
  await page.goto(site.url + WHY);
  await present(page);
  const finish = await delay(page, "Document", "exitFullscreen");
  await page.keyboard.press("f");
  await page.keyboard.press("f");
  await page.keyboard.press("f");
  await settle(page);
  await expect(page.locator(".presenting")).toHaveCount(1);
  await finish();
  await expect(page.locator(".presenting")).toHaveCount(0);
  await page.locator(".cm-content").press("x");
  await expect(page.locator(".cm-line")).toContainText("x");
});

test("a second F before the screen is given leaves a presentation, and not a bare panel", async ({
  page,
  site,
}) => {
  await page.goto(site.url + WHY);
  await expect(page.locator(".diagram")).toBeVisible();
  const finish = await delay(page, "Element", "requestFullscreen");
  await page.keyboard.press("f");
  await page.keyboard.press("f");
  await finish();
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await expect(page.locator(".presenting")).toHaveCount(1);
});

test("a picture that cannot be read whole says so, and follows the step", async ({ page, site }) => {
  await openLesson(page, site, { pattern: "a{60}" });
  await expect(page.locator(".viewer-note")).toContainText("Too large to read whole.");
  await page.getByRole("slider").fill("110");
  await expect(page.locator(".state.current")).toBeInViewport({ ratio: 1 });
  expect((await pictures(page))[0].isWhole).toBe(false);
  await button(page, "Show all").click();
  await expect.poll(async () => (await pictures(page))[0].isWhole).toBe(true);
});

test("a frame that may not take the screen is filled, and a course page keeps its wheel and keys", async ({
  page,
  site,
}) => {
  const frame = `<iframe sandbox="allow-scripts" width="900" height="500" src="${site.url}?embed${lessonLink({})}"></iframe>`;
  const element = `<lexlab-playground automata=""></lexlab-playground><p style="height: 200vh">`;
  site.files["/frame.html"] = coursePage(frame);
  site.files["/element.html"] = coursePage(element, '<script src="embed.js"></script>');
  await page.goto(`${site.url}frame.html`);
  await button(page.frameLocator("iframe"), "Full screen").click();
  await expect
    .poll(() => page.frameLocator("iframe").locator(".presenting").boundingBox())
    .toMatchObject({ width: 900, height: 500 });
  await page.keyboard.press("PageDown");
  await expectStep(page.frameLocator("iframe"), 2, 12);

  await page.goto(`${site.url}element.html`);
  await page.locator(".diagram").hover();
  await page.keyboard.press("ArrowRight");
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await expectStep(page, 1, 12);
  await button(page, "Full screen").click();
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await page.keyboard.press("ArrowRight");
  await expectStep(page, 2, 12);
});
