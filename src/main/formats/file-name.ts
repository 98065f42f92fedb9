/** In lower case and without its dot; empty if there is none. */
export function extensionOf(fileName: string): string {
  return /\.([^./\\]*)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}
