// A part of its own: the second WebAssembly module, with what only "Check my lexer" needs.
import el from "catalogue:el/check";
import en from "catalogue:en/check";
import ru from "catalogue:ru/check";
import sr from "catalogue:sr/check";
import wasm from "lexlab:checker";
import { zipSync } from "fflate";
import instantiate, { Checker } from "../../generated/lexlab-checker";
import type { CheckReport, GeneratedTest } from "../../generated/lexlab-web";
import { fromBase64 } from "../base64";
import type { Catalogue } from "../catalogues";

let current: { dialect: string; catalogue: Catalogue; checker: Checker } | undefined;

export function start(): Promise<unknown> {
  return instantiate({ module_or_path: fromBase64(wasm) });
}

function checkerFor(dialect: string, catalogue: Catalogue): Checker {
  if (current?.dialect !== dialect || current.catalogue !== catalogue) {
    const { language } = catalogue;
    const entries = { ...catalogue.entries, ...{ en, el, sr, ru }[language] };
    const checker = new Checker(dialect, language, Object.keys(entries), Object.values(entries));
    current?.checker.free();
    current = { dialect, catalogue, checker };
  }
  return current.checker;
}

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
  dialect: string,
  catalogue: Catalogue,
  { source, listing, template, isExact }: Request,
): Outcome {
  const checker = checkerFor(dialect, catalogue);
  return {
    report: checker.check(source, listing, template, isExact),
    problem: checker.layoutProblem(template) ?? null,
  };
}

export function generateTests(dialect: string, catalogue: Catalogue): GeneratedTest[] {
  return checkerFor(dialect, catalogue).generateTests();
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
