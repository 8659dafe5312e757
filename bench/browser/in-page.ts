// Runs in an empty page: the built engine, called as the playground and the module call it.
import * as compiler from "../../web/generated/lexlab-compiler";
import * as importer from "../../web/generated/lexlab-importer";
import instantiate, { Wording } from "../../web/generated/lexlab-web";
import { loadTables } from "../../web/page/engine/tables";
import { isDialectFile, tokenizeWith } from "../../web/page/engine/tokenize";
import { Result } from "../../web/page/state/result";
import { chevrotainPeer, mooPeer, type PeerRule } from "./peers";
import { median } from "./report";

const ROUNDS = 21;

/** In MB of UTF-8 a second. */
export type Speeds = Record<"compact" | "objects" | "chevrotain" | "chevrotainOffsets" | "moo", number>;

async function bytesOf(module: string): Promise<{ module_or_path: ArrayBuffer }> {
  return { module_or_path: await (await fetch(`/generated/lexlab-${module}_bg.wasm`)).arrayBuffer() };
}

async function start(): Promise<Wording> {
  await instantiate(await bytesOf("web"));
  await compiler.default(await bytesOf("compiler"));
  await importer.default(await bytesOf("importer"));
  return new Wording("en", [], []);
}

/** `dialect` is a built-in id, or the text of a flex file. */
function compile(dialect: string): Uint8Array {
  const compilation = isDialectFile(dialect)
    ? new importer.Compilation(dialect, undefined, new importer.Wording("en", [], []))
    : new compiler.Compilation(compiler.builtinFile(dialect) ?? "", new compiler.Wording("en", [], []));
  const tables = compilation.tables();
  compilation.free();
  return tables;
}

function milliseconds(job: () => unknown): number {
  const start = performance.now();
  job();
  return performance.now() - start;
}

function checkAgreement(allOurs: string[], allTheirs: string[]): void {
  // The peers keep no stack of indentation.
  const isCompared = (token: string): boolean => !/^(NEWLINE|INDENT|DEDENT) /.test(token);
  const [ours, theirs] = [allOurs.filter(isCompared), allTheirs.filter(isCompared)];
  for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
    if (ours[index] !== theirs[index])
      throw new Error(`Token ${index} is ${ours[index]}, but ${theirs[index]} to a peer.`);
  }
}

async function race(dialect: string, text: string, peerRules: PeerRule[]): Promise<Speeds> {
  const wording = await start();
  const rules = loadTables(compile(dialect));
  const peers = [
    chevrotainPeer(peerRules, "full"),
    chevrotainPeer(peerRules, "onlyOffset"),
    mooPeer(peerRules),
  ] as const;
  const jobs: Record<keyof Speeds, () => unknown> = {
    compact() {
      const result = new Result(rules, text, wording);
      result.filter({ trivia: false, query: "", category: null });
      result.document.free();
    },
    objects: () => tokenizeWith(rules, text, false, wording),
    chevrotain: () => peers[0].tokenize(text),
    chevrotainOffsets: () => peers[1].tokenize(text),
    moo: () => peers[2].tokenize(text),
  };
  const ours = tokenizeWith(rules, text, false, wording).tokens.filter(({ category }) => category !== "eof");
  const described = ours.splice(0).map(({ kind, start, end }) => `${kind} ${start} ${end}`);
  for (const peer of peers) checkAgreement(described, peer.describe(text));
  described.length = 0;

  const timed = Object.entries(jobs).map(([name, job]) => ({ name, job, times: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { job, times } of timed) {
      // Nobody pays for another's garbage.
      await gc({ type: "major", execution: "async" });
      times.push(milliseconds(job));
    }
  }
  const bytes = new TextEncoder().encode(text).length;
  return Object.fromEntries(timed.map(({ name, times }) => [name, bytes / median(times) / 1000])) as Speeds;
}

/** The first time includes the browser's translating of each function that is called. */
async function compilations(dialect: string): Promise<{ loading: number; first: number; later: number }> {
  await start();
  const first = milliseconds(() => compile(dialect));
  const later = Array.from({ length: 5 }, () => milliseconds(() => compile(dialect)));
  const tables = compile(dialect);
  return { loading: milliseconds(() => loadTables(tables)), first, later: median(later) };
}

declare const gc: (options: { type: "major"; execution: "async" }) => Promise<void>;
declare global {
  var bench: { race: typeof race; compilations: typeof compilations };
}
globalThis.bench = { race, compilations };
