// Keeps what the slow steps of the build have made, so that each runs again only on new input.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";

/** Beside Cargo's own work, so that `cargo clean` removes it too. */
const FOLDER = `${process.env.CARGO_TARGET_DIR ?? "target"}/bundle-cache`;
/** Another version of a tool may make other bytes. */
const TOOL_VERSIONS = readFileSync("package-lock.json");

/**
 * What `make` gives, which must depend on nothing but `step` and `input`.
 * @param {{ tool: string, options: unknown }} step
 * @param {string | Uint8Array} input
 * @param {() => Promise<string | Uint8Array>} make
 */
export async function cached(step, input, make) {
  const hash = createHash("sha256").update(TOOL_VERSIONS).update(JSON.stringify(step)).update(input);
  const file = `${FOLDER}/${step.tool}-${hash.digest("hex")}`;
  if (!existsSync(file)) {
    const made = await make();
    // A build that is stopped, or one that runs beside this one, must never see half a file.
    const unfinished = `${file}.${process.pid}`;
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(unfinished, made);
    renameSync(unfinished, file);
  }
  return readFileSync(file);
}
