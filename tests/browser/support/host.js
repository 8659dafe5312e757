// A stand-in for a static host. It sends no CORS headers unless told to.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
};

/** Serves dist/ under `folder`, and `files` by their path. */
export async function startHost({ folder = "/", files = {}, headers = {}, types = {} } = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://host").pathname.replace(/\/$/, "/index.html");
    const built = path.startsWith(folder) ? `dist/${path.slice(folder.length)}` : "";
    const body =
      path in files
        ? files[path]
        : existsSync(built) && statSync(built).isFile()
          ? readFileSync(built)
          : null;
    requests.push(path);
    // As GitHub Pages does.
    const status = request.url.length > 8000 ? 414 : body === null ? 404 : 200;
    response.writeHead(status, {
      "content-type": { ...TYPES, ...types }[extname(path)] ?? "text/plain",
      ...headers,
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin, url: origin + folder, files, requests, stop };
}

/** The names of the parts that a host was asked for. */
export const partsOf = (site) => site.requests.flatMap((path) => /^\/parts\/(.*)\.js$/.exec(path)?.[1] ?? []);

export function coursePage(body, head = "") {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>${head}<body>${body}</body></html>`;
}
