import type { JSX } from 'react';

/** A cell for each, into which type such as M+ is squeezed. */
export function Glyphs({ glyphs }: { readonly glyphs: readonly string[] }): JSX.Element {
  return (
    <>
      {glyphs.map((glyph, column) => (
        <span
          key={column}
          className="glyph"
          style={glyph.length > 1 ? { scale: `${1 / glyph.length ** 0.8} 1` } : undefined}
        >
          {glyph}
        </span>
      ))}
    </>
  );
}
