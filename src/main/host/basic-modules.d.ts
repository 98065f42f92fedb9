// A BASIC program needs no assembling, so Vite's own `?raw` brings it in at build time.

declare module '*.bas?raw' {
  /** The file's text, with LF. */
  const text: string;
  export default text;
}
