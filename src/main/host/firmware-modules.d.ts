// Made from assembly source at build time by scripts/firmware-plugin.ts.

declare module '*.asm?object' {
  /** The assembled program as an Intel HEX tape, with CR LF and an end record. */
  const tape: string;
  export default tape;
}

declare module '*.asm?source' {
  /** The source as one tape, with CR LF, and each INCLUDE line replaced by its file. */
  const tape: string;
  export default tape;
}

declare module '*.asm?object&cpu=4004' {
  const tape: string;
  export default tape;
}

declare module '*.asm?source&cpu=4004' {
  const tape: string;
  export default tape;
}
