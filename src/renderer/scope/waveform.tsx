// One signal's trace, and under a serial line its characters.

import type { JSX } from 'react';
import { MANY_EDGES, type ScopeRow, type SerialCharacter, UNKNOWN_LEVEL } from '../../preload/protocol';
import { hex } from '../hex';
import { type Scale, valueText } from './scale';

const [HIGH, MIDDLE, LOW, TRACE_HEIGHT] = [4.5, 11.5, 18.5, 23];
const CHARACTERS_HEIGHT = 18;
const GLYPH_WIDTH = 7.3;
const CONTROL_NAMES =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP'.split(
    ' ',
  );

/** The eighth bit is the teletype's parity, and prints nothing. */
function nameOf({ byte, hasFramingError }: SerialCharacter): string {
  if (hasFramingError && byte === 0) return 'BREAK';
  const code = byte & 0x7f;
  return code === 0x7f ? 'DEL' : (CONTROL_NAMES.at(code) ?? String.fromCharCode(code));
}

/** Its name, and as much of the detail as there is room for. */
function labelOf(character: SerialCharacter, width: number): JSX.Element | null {
  const { byte, hasFramingError } = character;
  const [name, digits] = [nameOf(character), ` ${hex(byte, 2)}H`];
  const fits = ({ length }: string): boolean => length * GLYPH_WIDTH <= width;
  const details = hasFramingError ? [`${digits} framing error`, `${digits} !`, ' !'] : [digits, ''];
  const detail = details.find((each) => fits(name + each));
  if (detail === undefined) return hasFramingError && fits('!') ? <>!</> : null;
  return (
    <>
      {name}
      <tspan>{detail}</tspan>
    </>
  );
}

function Characters({
  characters,
  scale,
}: {
  readonly characters: ScopeRow['characters'];
  readonly scale: Scale;
}): JSX.Element {
  const baseline = TRACE_HEIGHT + 11.5;
  if (characters === null)
    return (
      <text className="scope-remark" x={6} y={baseline}>
        Zoom in to read the characters
      </text>
    );
  return (
    <>
      {characters.map((character) => {
        const left = Math.max(-4, scale.xOf(character.from));
        const width = Math.max(0, Math.min(scale.width + 4, scale.xOf(character.to)) - left);
        return (
          <g
            key={character.from}
            className={character.hasFramingError ? 'scope-character scope-error' : 'scope-character'}
          >
            <rect x={left} y={TRACE_HEIGHT} width={width} height={CHARACTERS_HEIGHT - 3} rx={3} />
            <text x={left + width / 2} y={baseline}>
              {labelOf(character, width)}
            </text>
          </g>
        );
      })}
    </>
  );
}

interface Props {
  readonly row: ScopeRow;
  readonly bits: number;
  readonly end: number;
  readonly scale: Scale;
}

export function Waveform({ row: { times, values, baud, characters }, bits, end, scale }: Props): JSX.Element {
  const paths = { line: '', high: '', crowded: '', unknown: '' };
  const labels: JSX.Element[] = [];
  for (const [index, value] of values.entries()) {
    const [left, right] = [scale.xOf(times[index]), scale.xOf(times.at(index + 1) ?? end)];
    const box = `M${left} ${HIGH}H${right}V${LOW}H${left}Z`;
    if (index === 0 && right === left) continue;
    if (value === MANY_EDGES) paths.crowded += box;
    else if (value === UNKNOWN_LEVEL) paths.unknown += `M${left} ${MIDDLE}H${right}`;
    else if (bits === 1) {
      paths.line += `${index > 0 ? `M${left} ${HIGH}V${LOW}` : ''}M${left} ${value ? HIGH : LOW}H${right}`;
      if (value) paths.high += box;
    } else {
      const slope = Math.min(2.5, (right - left) / 2);
      for (const y of [HIGH, LOW])
        paths.line += `M${left} ${MIDDLE}L${left + slope} ${y}H${right - slope}L${right} ${MIDDLE}`;
      const text = valueText(value, bits);
      if (right - left > text.length * GLYPH_WIDTH + 4)
        labels.push(
          <text key={index} x={(left + right) / 2} y={MIDDLE + 4}>
            {text}
          </text>,
        );
    }
  }
  return (
    <svg
      className={bits > 1 ? 'scope-bus' : undefined}
      height={TRACE_HEIGHT + (baud === null ? 0 : CHARACTERS_HEIGHT)}
      aria-hidden
    >
      {Object.entries(paths).map(([kind, path]) => (
        <path key={kind} className={`scope-${kind}`} d={path} />
      ))}
      {labels}
      <Characters characters={characters} scale={scale} />
    </svg>
  );
}

/** For a screen reader: the characters in the picture. */
export function spokenCharacters({ characters }: ScopeRow): string {
  return (characters ?? [])
    .map((each) => nameOf(each) + (each.hasFramingError ? ' (framing error)' : ''))
    .join(' ');
}
