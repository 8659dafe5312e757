// A part of its own: the WebAssembly that only "Check my lexer" needs.
import el from "catalogue:el/check";
import en from "catalogue:en/check";
import ru from "catalogue:ru/check";
import sr from "catalogue:sr/check";
import wasm from "wasm:checker";
import { zipSync } from "fflate";
import instantiate, {
  type CheckReport,
  type Comparison,
  check as checkListing,
  compare as compareRules,
  type GeneratedTest,
  generateTests as generate,
  isRuleFile,
  layoutProblem,
  Rules,
  sampleListing,
  Wording,
} from "../../generated/lexlab-checker";
import { bytesOf } from "../base64";
import type { Catalogue } from "../language";
import { latest, wordings } from "./handover";

export { isRuleFile, shown } from "../../generated/lexlab-checker";

const wordingFor = wordings(Wording, { en, el, sr, ru });

export async function start(): Promise<unknown> {
  return instantiate({ module_or_path: await bytesOf(wasm) });
}

const rulesFor = latest((tables: Uint8Array) => new Rules(tables));

export interface Request {
  source: string;
  listing: string;
  template: string;
  isExact: boolean;
}

export interface Outcome {
  report: CheckReport;
  /** Why the user's layout cannot be used. The report is then that of the proposed one. */
  problem: string | null;
}

export function check(
  tables: Uint8Array,
  { source, listing, template, isExact }: Request,
  catalogue: Catalogue,
): Outcome {
  const wording = wordingFor(catalogue);
  return {
    report: checkListing(rulesFor(tables), source, listing, template, isExact, wording),
    problem: layoutProblem(template, wording) ?? null,
  };
}

/** A listing of `source` with one mistake, if one can be made. */
export function sample(tables: Uint8Array, source: string, catalogue: Catalogue): string | undefined {
  return sampleListing(rulesFor(tables), source, wordingFor(catalogue));
}

/** Whether a text is rules and no listing. Every dialect file has these two keys. */
export function isRules(text: string): boolean {
  return isRuleFile(text) || (/^format *= *\d/m.test(text) && /^id *= *["']/m.test(text));
}

const comparedRulesFor = latest((tables: Uint8Array) => new Rules(tables));

export function compare(reference: Uint8Array, tables: Uint8Array, catalogue: Catalogue): Comparison {
  return compareRules(rulesFor(reference), comparedRulesFor(tables), wordingFor(catalogue));
}

export function generateTests(tables: Uint8Array, catalogue: Catalogue): GeneratedTest[] {
  return generate(rulesFor(tables), wordingFor(catalogue));
}

/** The same files as `lexlab gen-tests` writes. */
export function zip(tests: GeneratedTest[]): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const files = tests.flatMap(({ name, input, expected }) => [
    [`${name}.in`, encoder.encode(input)],
    [`${name}.expected`, encoder.encode(expected)],
  ]);
  return new Uint8Array(zipSync(Object.fromEntries(files)));
}
