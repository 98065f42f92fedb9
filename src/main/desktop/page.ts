// The window's page, under a scheme of its own. A page loaded from file:// may read every other file.

import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { app, protocol } from 'electron';

const SCHEME = 'intellec';
const BUILT_PAGE = `${SCHEME}://bench/`;
const FOLDER = join(__dirname, '../renderer');

// xterm and CodeMirror write style sheets of their own, so styles alone may be inline.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Readonly<Partial<Record<string, string>>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** Under `npm run dev` only. Its page has no policy, since it needs a socket and an inline script. */
export const DEV_SERVER = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

export const PAGE_URL = DEV_SERVER ?? `${BUILT_PAGE}index.html`;

export function isOwnUrl(url: string): boolean {
  const roots = DEV_SERVER ? [`${DEV_SERVER}/`, `${DEV_SERVER.replace('http', 'ws')}/`] : [BUILT_PAGE];
  return roots.some((root) => url.startsWith(root));
}

/** Electron takes this only before it is ready. A standard scheme has an origin, and so has localStorage. */
export function declarePageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** A URL is looked up among the built files, and never made into a path. */
export function servePage(): void {
  if (DEV_SERVER) return;
  const names = ['index.html', ...readdirSync(join(FOLDER, 'assets')).map((name) => `assets/${name}`)];
  protocol.handle(SCHEME, async ({ url }) => {
    const name = names.find((candidate) => BUILT_PAGE + candidate === url.replace(/#.*/, ''));
    if (name === undefined) return new Response('', { status: 404 });
    return new Response(await readFile(join(FOLDER, name)), {
      headers: {
        'Content-Type': MEDIA_TYPES[extname(name)] ?? 'application/octet-stream',
        'Content-Security-Policy': POLICY,
        'X-Content-Type-Options': 'nosniff',
      },
    });
  });
}
