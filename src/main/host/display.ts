// What the system offers a window.

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Chromium refuses to start its sandbox as root. Nobody else is given this flag. */
export function electronFlags(): string[] {
  return isRoot() ? ['--no-sandbox'] : [];
}
