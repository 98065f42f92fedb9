// What the system offers a window.

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Left to itself, V8 lets a flood of printing leave over 100 MB of garbage about. */
export const SMALL_HEAP_FLAGS = '--optimize-for-size';

/** Chromium refuses to start its sandbox as root. Nobody else is given that flag. */
export function electronFlags(): string[] {
  return [`--js-flags=${SMALL_HEAP_FLAGS}`, ...(isRoot() ? ['--no-sandbox'] : [])];
}
