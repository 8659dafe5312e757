// A git repository of the checkout's files, which builds without compiling again what the checkout has compiled.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";

const HOOKS = resolve("tests/setup/git-hooks");
/** Where a build of the site keeps its work, within Cargo's target folder. */
const COMPILED = ["wasm", "wasm32-unknown-unknown/wasm", "bundle-cache"];

/**
 * Makes the repository in `folder`. Gives the environment in which it, or a clone of it, is to be built.
 * `target` is for those builds alone, so that they cannot change the checkout's.
 */
export function makeCleanCopy(folder, target) {
  const env = {
    ...process.env,
    CARGO_TARGET_DIR: target,
    CHECKOUT: resolve("."),
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: "core.hooksPath",
    GIT_CONFIG_VALUE_0: HOOKS,
  };
  const files = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of String(files).split("\0").filter(existsSync)) cpSync(file, join(folder, file));
  const git = (...parameters) => execFileSync("git", parameters, { cwd: folder, env, stdio: "pipe" });
  git("init");
  git("add", ".");
  git("-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "--no-gpg-sign", "-m", "Copy");
  // Only for its hook.
  git("checkout");

  for (const part of COMPILED) {
    const compiled = join(process.env.CARGO_TARGET_DIR ?? "target", part);
    if (existsSync(compiled))
      cpSync(compiled, join(target, part), { recursive: true, preserveTimestamps: true });
  }
  return env;
}
