// The licence notices that travel with the built files, gathered from the packages and crates in them.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";

/** @typedef {{ name: string, text: string }} Notice */

/**
 * @param {string} name
 * @param {string} folder
 * @returns {Notice[]}
 */
function noticesIn(name, folder) {
  const files = readdirSync(folder).filter((file) => /^(LICEN[CS]E|NOTICE)/i.test(file));
  // Where MIT is one of a choice, we take it.
  const offersMit = files.some((file) => /MIT/.test(file));
  const taken = files.filter((file) => !(offersMit && /APACHE/.test(file)));
  if (taken.length === 0) throw new Error(`${name} has no licence file in ${folder}`);
  return taken.map((file) => ({ name, text: readFileSync(`${folder}/${file}`, "utf8") }));
}

export const OWN_NOTICES = noticesIn("Lexlab", ".");

/**
 * With its dependencies, which a package may have copied into its own files.
 * @param {string} name
 * @returns {Notice[]}
 */
export function packageNotices(name) {
  const folder = `node_modules/${name}`;
  const { version, dependencies = {} } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  return [...noticesIn(`${name} ${version}`, folder), ...Object.keys(dependencies).flatMap(packageNotices)];
}

/** @param {string[]} parameters */
function cargo(...parameters) {
  return execFileSync("cargo", [...parameters, "--locked", "--offline"], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
}

/**
 * Of all that is linked into the WebAssembly of these crates.
 * @param {string[]} crates
 * @returns {Notice[]}
 */
export function crateNotices(...crates) {
  const target = "wasm32-unknown-unknown";
  const roots = crates.flatMap((crate) => ["--package", crate]);
  const tree = cargo(
    "tree",
    ...roots,
    "--target",
    target,
    "--edges=normal,no-proc-macro",
    "--prefix=none",
    "--color=never",
  );
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {{ name: string, version: string, source: string | null, manifest_path: string }[]} */
  const packages = JSON.parse(cargo("metadata", "--format-version=1", "--filter-platform", target)).packages;
  const others = packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`));
  const mit = readFileSync("LICENSE", "utf8");
  return [
    ...noticesIn("Unicode data", "lexer-core/data"),
    {
      // Toolchains keep its licence in different places, or leave it out.
      name: "The Rust standard library, with dlmalloc",
      text: `Copyright (c) The Rust Project Contributors\nCopyright (c) 2014 Alex Crichton\n\n${mit.slice(mit.indexOf("Permission"))}`,
    },
    ...others.flatMap(({ name, version, manifest_path }) =>
      noticesIn(`${name} ${version}`, dirname(manifest_path)),
    ),
  ];
}

/** These cover only parts, and take as much room as all the other licences together, gzipped. */
const LONG_LICENCES = {
  "Apache License 2.0": /^\s*Apache License/,
  "BSD licence": /Redistribution and use in source and binary forms/,
};

/**
 * For a file that every visit loads, and that is never without its folder.
 * @param {Notice} notice
 * @returns {Notice}
 */
export function compacted({ name, text }) {
  const [title] = Object.entries(LONG_LICENCES).find(([, wording]) => wording.test(text)) ?? [];
  if (title) return { name, text: `${title}. Its text is in LICENSES.txt, beside this file.` };
  // Copies of one licence break their lines in different places, which keeps gzip from sharing them.
  return { name, text: text.replace(/(\S) *\r?\n *(?=\S)(?!Copyright)/g, "$1 ") };
}

/**
 * Each different text once, under the names of all that it covers.
 * @param {Notice[]} notices
 */
export function asText(notices) {
  /** @type {Map<string, Set<string>>} */
  const covered = new Map();
  for (const { name, text } of notices) {
    const plain = text.replace(/\r/g, "").trim();
    covered.set(plain, (covered.get(plain) ?? new Set()).add(name));
  }
  return [...covered].map(([text, names]) => `== ${[...names].join(", ")}\n\n${text}\n`).join("\n");
}

/**
 * A comment of the kind that bundlers and minifiers keep.
 * @param {Notice[]} notices
 */
export function asComment(notices) {
  return `/*! @license The notices of Lexlab and of the software in it.\n\n${asText(notices).replaceAll("*/", "* /")}*/\n`;
}
