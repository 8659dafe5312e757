// Runs the browser benchmarks that are named, or all of them.
import { compile, peers } from "./engine";
import { foreign, keystroke } from "./keystroke";
import { download, memory } from "./playground";
import { openSite } from "./site";

const BENCHMARKS = { peers, keystroke, foreign, compile, download, memory };
const wanted = process.argv.slice(2);
const site = await openSite();
try {
  console.log(`Chromium ${site.version}\n`);
  for (const [name, run] of Object.entries(BENCHMARKS)) {
    if (wanted.length === 0 || wanted.includes(name)) await run(site);
  }
} finally {
  await site.close();
}
