// Which source file imports which, read from the text of the Rust and the TypeScript.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

function filesUnder(folder, pattern) {
  const names = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll("\\", "/"));
  return names.filter((name) => pattern.test(name)).map((name) => `${folder}/${name}`);
}

/** `a::{b, c::{d, self}}` gives `a::b`, `a::c::d` and `a::c::self`. */
function withoutBraces(tree) {
  const innermost = /((?:\w+::)+)\{([^{}]*)\}/;
  const spread = (_, prefix, list) => list.replace(/(^|,)\s*(?=[\w*])/g, `$1${prefix}`);
  return innermost.test(tree) ? withoutBraces(tree.replace(innermost, spread)) : tree;
}

/** Every path that the code names, in a `use` or in place. A file's own tests are left out. */
export function rustPaths(source) {
  const commentOrLiteral = /\/\/.*|\br(#*)"[\s\S]*?"\1|"(?:\\[\s\S]|[^"\\])*"|'(?:\\.|[^'\\])'/gu;
  const code = source.replace(commentOrLiteral, "").split(/#\[cfg\(test\)\]\s*mod \w+ \{/)[0];
  // To a module inside the file, `super` is the file.
  const flat = code.replace(/^mod \w+ \{[\s\S]*?^\}/gm, (inner) => inner.replaceAll("super::", "self::"));
  const paths = flat.replace(/\buse [^;]*;/g, withoutBraces).match(/(?<![\w:$])\w+(?:::[\w*]+)+/g);
  return (paths ?? []).map((path) => path.split("::"));
}

/** For each file of the crate whose source is in `folder`, the files of that crate that it imports. */
export function rustImports(folder) {
  const moduleOf = (file) => file.slice(folder.length).replace(/(\/(mod|lib|main))?\.rs$/, "");
  const files = new Map(filesUnder(folder, /(?<!(^|\/)tests)\.rs$/).map((file) => [moduleOf(file), file]));
  const resolve = (own, path) => {
    if (!["crate", "super", "self"].includes(path[0]) && !files.has(`${own}/${path[0]}`)) return [];
    // An exported macro lives at the root, wherever it is written.
    if (path.join("::") === "crate::msg") return [];
    let module = own;
    for (const name of path) {
      if (name === "crate") module = "";
      else if (name === "super") module = module.slice(0, module.lastIndexOf("/"));
      else if (files.has(`${module}/${name}`)) module += `/${name}`;
      else if (name !== "self") break;
    }
    return module === own ? [] : [files.get(module)];
  };
  const importsOf = ([module, file]) => [
    file,
    new Set(rustPaths(readFileSync(file, "utf8")).flatMap((path) => resolve(module, path))),
  ];
  return new Map([...files].map(importsOf));
}

/** The same for TypeScript. An import of a type counts too. */
export function scriptImports(folder) {
  const files = filesUnder(folder, /\.tsx?$/);
  const importsOf = (file) => {
    const named = readFileSync(file, "utf8").matchAll(/(?:from |import |import\()"(\.[^"]*)"/g);
    const candidates = [...named].flatMap(([, path]) =>
      [".ts", ".tsx", ".d.ts", "/index.ts", "/index.tsx"].map((end) => posix.join(file, "..", path) + end),
    );
    return [file, new Set(candidates.filter((path) => path.startsWith(folder) && existsSync(path)))];
  };
  return new Map(files.map(importsOf));
}

/** The graph between the files and folders that lie directly in `folder`, by their bare names. */
export function byEntryOf(folder, graph) {
  const entryOf = (file) => file.slice(folder.length + 1).split(/[/.]/)[0];
  const isInside = (file) => file.startsWith(`${folder}/`);
  const entries = new Map();
  for (const [file, imports] of [...graph].filter(([file]) => isInside(file))) {
    const others = [...imports].filter(isInside).map(entryOf);
    const all = [...(entries.get(entryOf(file)) ?? []), ...others];
    entries.set(entryOf(file), new Set(all.filter((other) => other !== entryOf(file))));
  }
  return entries;
}

/** All that `node` imports, at any remove. */
function reachedFrom(node, graph) {
  const reached = new Set(graph.get(node));
  for (const other of reached) for (const next of graph.get(other) ?? []) reached.add(next);
  return reached;
}

/** Each group of nodes that import each other. */
export function circles(graph) {
  const groupOf = (node) =>
    [...reachedFrom(node, graph)].filter((other) => reachedFrom(other, graph).has(node));
  return [...new Set([...graph.keys()].map((node) => groupOf(node).sort().join(" ")))].filter(Boolean);
}

/** What `node` imports and none of its other imports brings along. */
export function nearestImports(node, graph) {
  const imports = [...graph.get(node)];
  return imports.filter((one) => !imports.some((other) => reachedFrom(other, graph).has(one))).sort();
}
