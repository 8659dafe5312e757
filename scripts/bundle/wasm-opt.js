// Binaryen's wasm-opt behind the cache. Trunk runs it for every module at every build, changed or not.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cached } from "./cache.js";

const parameters = process.argv.slice(2);
const runBinaryen = () => execFileSync("node_modules/.bin/wasm-opt", parameters, { stdio: "inherit" });

// Trunk asks for the version, and then calls `wasm-opt --output=FILE -Oz FILE OPTIONS…`.
const [first = "", level, input = "", ...options] = parameters;
if (first.startsWith("--output=")) {
  const output = first.replace("--output=", "");
  const step = { tool: "wasm-opt", options: [level, ...options] };
  const optimised = await cached(step, readFileSync(input), async () => {
    runBinaryen();
    return readFileSync(output);
  });
  writeFileSync(output, optimised);
} else {
  runBinaryen();
}
