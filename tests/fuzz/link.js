// The target for share links. It changes a valid link in one of its three layers: JSON, zlib stream or base64.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { isDamaged, readSetting, storeSetting } from "../../web/page/panels/automata/setting.ts";
import { packLink, unpackLink } from "../../web/page/state/link.ts";
import { PANELS } from "../../web/page/state/work.ts";

const DIALECTS = "../../lexer-core/dialects";
const LESSON = { pattern: "(a|b)*abb", rules: ["T_If"], mode: "main", stage: "dfa", step: 3, text: "if" };
/** What every object has. A field of such a name can surprise the code that reads it. */
const INHERITED = "__proto__ constructor toString valueOf toJSON length";
const MAX_MILLISECONDS = 2000;

/** Each example program, plain and with all that a link can carry. */
const works = readdirSync(DIALECTS).flatMap((dialect) => {
  const read = (path) => readFileSync(`${DIALECTS}/${dialect}/${path}`, "utf8");
  const file = read("dialect.toml");
  return readdirSync(`${DIALECTS}/${dialect}/examples`).flatMap((name, number) => {
    const plain = { source: read(`examples/${name}`), dialect };
    const view = {
      trivia: true,
      query: "ΑΝ",
      panel: PANELS[number % PANELS.length],
      caret: 12,
      exercise: name,
    };
    const own = { file: `${file}[`, lastGood: file, fileName: "mine.l" };
    return [plain, { ...plain, ...view, own, practice: true, automata: JSON.stringify(LESSON) }];
  });
});

const oneOf = (names) => fc.constantFrom(...names.split(" "));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.jsonValue({ maxDepth: 0, stringUnit: "binary" }),
    fc.constantFrom(-1, 2 ** 32, 2 ** 53, 1e308, "\ud800", "a".repeat(5000), ...PANELS),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(oneOf(INHERITED), tie("value"), { maxKeys: 3 }),
  ),
}));
/** Replaces or removes a few fields. */
const fields = (names) =>
  fc.dictionary(oneOf(`${names} ${INHERITED}`), fc.option(value, { nil: undefined }), { maxKeys: 3 });

/** Cuts, repeats or replaces a stretch of bytes. Half of them are near an end, where headers and checksums are. */
function edits(insertion) {
  const edit = fc.record({
    place: fc.oneof(fc.nat(), fc.integer({ min: -8, max: 8 })),
    length: fc.constantFrom(0, 1, 1, 2, 4, 76, Number.MAX_SAFE_INTEGER),
    copies: fc.constantFrom(0, 0, 1, 2),
    inserted: insertion.map((some) => Buffer.from(some)),
  });
  return fc.array(edit, { minLength: 1, maxLength: 3 });
}

function edited(original, changes) {
  return changes.reduce((bytes, { place, length, copies, inserted }) => {
    const start = Math.max(0, place < 0 ? bytes.length + place : place % (bytes.length + 1));
    const kept = Array(copies).fill(bytes.subarray(start, start + length));
    return Buffer.concat([bytes.subarray(0, start), ...kept, inserted, bytes.subarray(start + length)]);
  }, Buffer.from(original));
}

const anyBytes = fc.uint8Array({ maxLength: 3 });
const plainText = ({ source, ...view }) => `${JSON.stringify(view)}\n${source}`;
const linkOf = (stream) => `#v1.${stream.toString("base64url")}`;

/** Each gives a link. Damage to the stream or the base64 also says what it may open as, if at all. */
const fromFields = fc
  .tuple(
    fc.constantFrom(...works),
    fields("dialect own trivia query panel caret practice automata listing template exercise"),
    fields("file lastGood key fileName"),
    fields("pattern rules mode stage step text view practice"),
  )
  .map(([work, view, own, lesson]) => {
    const automata = JSON.stringify({ ...LESSON, ...lesson });
    const changed = { ...work, own: { ...work.own, ...own }, automata, ...view, source: work.source };
    return { link: linkOf(deflateSync(plainText(changed))) };
  });
const fromText = fc
  .tuple(fc.constantFrom(...works), edits(fc.oneof(anyBytes, fc.constantFrom(...'{}[]",:\\\n\ufeff'))))
  .map(([work, changes]) => ({ link: linkOf(deflateSync(edited(plainText(work), changes))) }));
const fromStream = fc
  .tuple(fc.constantFrom(...works), fc.integer({ min: 0, max: 9 }), edits(anyBytes))
  .map(([work, level, changes]) => ({
    link: linkOf(edited(deflateSync(plainText(work), { level }), changes)),
    original: work,
  }));
const fromBase64 = fc
  .tuple(fc.constantFrom(...works), edits(fc.constantFrom("", "%20", "%0A", "%", "v2", ..."Aa0_-+/=.)#\n é")))
  .map(([work, changes]) => ({
    link: edited(linkOf(deflateSync(plainText(work))), changes).toString(),
    original: work,
  }));

/** Without the fields that are undefined, as storing leaves it. */
const stored = (work) => JSON.parse(JSON.stringify(work));
const sizes = [];
let opened = 0;

async function check({ link, original }) {
  sizes.push(link.length);
  const start = performance.now();
  const work = await unpackLink(link);
  assert(performance.now() - start < MAX_MILLISECONDS, "it is too slow");
  if (work === null || ["damaged", "too-large", "newer"].includes(work)) return;
  opened++;
  if (original) assert.deepEqual(stored(work), original, "damage is taken for other work");
  assert.deepEqual([typeof work.source, typeof work.dialect], ["string", "string"]);
  assert(work.own === undefined || (typeof work.own.file === "string" && !("key" in work.own)));
  assert(work.caret === undefined || (Number.isSafeInteger(work.caret) && work.caret >= 0));
  assert.deepEqual(stored(await unpackLink(await packLink(work))), stored(work), "it cannot be passed on");

  const lesson = readSetting(work.automata);
  assert((lesson.rules ?? []).every((rule) => typeof rule === "string"));
  assert(!isDamaged(storeSetting(lesson)));
  assert.deepEqual(readSetting(storeSetting(lesson)), lesson);
}

const outcome = await fc.check(
  fc.asyncProperty(fc.oneof(fromFields, fromText, fromStream, fromBase64), check),
  {
    numRuns: Number.MAX_SAFE_INTEGER,
    interruptAfterTimeLimit: 1000 * Number(process.argv[2]),
  },
);
if (outcome.failed) {
  console.error(outcome.errorInstance, `\nThe link: ${outcome.counterexample?.[0].link}`);
  process.exitCode = 1;
}
sizes.sort((a, b) => a - b);
console.log(`link: ${outcome.numRuns} runs, ${opened} links opened`);
console.log(
  `tried: shortest ${sizes[0]}, median ${sizes[sizes.length >> 1]}, longest ${sizes.at(-1)} characters`,
);
