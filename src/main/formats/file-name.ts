/** In lower case and without its dot; empty if there is none. */
export function extensionOf(fileName: string): string {
  return /\.([^./\\]*)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

export const SOURCE_EXTENSIONS: readonly string[] = ['asm', 's', 'src', 'mac'];

export function isSourceName(path: string): boolean {
  return SOURCE_EXTENSIONS.includes(extensionOf(path));
}
