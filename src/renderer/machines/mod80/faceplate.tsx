// What never moves: the case, the face, and its silk-screened legends.

import type { JSX } from 'react';
import { KEY_Y } from './key-switch';
import {
  columnX,
  CONTROL_ROCKERS_Y,
  DATA_ROCKERS_Y,
  HEIGHT,
  LAMP_ROWS_Y,
  type Layout,
  PITCH,
  RIM,
  ROCKER_HEIGHT,
} from './layout';
import { CONTROL_ROCKERS, LAMPS } from './legends';
import { SOCKET_Y } from './prom-socket';

const LINE_HEIGHT = 12;
const OVERHANG = 17;
/** These are condensed, or they would touch their neighbours. */
const FULL_WIDTH_WORDS = ['ACCESS', 'DISABLE', 'OUTPUT'];

/** Centred on `x`, with its last line on `y`. */
function Legend({
  x,
  y,
  lines,
}: {
  readonly x: number;
  readonly y: number;
  readonly lines: readonly string[];
}): JSX.Element {
  return (
    <>
      {lines.map((line, index) => (
        <text
          key={line}
          x={x}
          y={y - LINE_HEIGHT * (lines.length - 1 - index)}
          textLength={FULL_WIDTH_WORDS.includes(line) ? PITCH - 4 : undefined}
          lengthAdjust="spacingAndGlyphs"
        >
          {line}
        </text>
      ))}
    </>
  );
}

interface HeadingProps {
  readonly text: string;
  readonly textWidth: number;
  readonly from: number;
  readonly to: number;
  readonly y: number;
}

/** A group's name, with a rule from its top to the far end of the group. */
function Heading({ text, textWidth, from, to, y }: HeadingProps): JSX.Element {
  return (
    <>
      <text className="heading" x={from - OVERHANG} y={y} textLength={textWidth}>
        {text}
      </text>
      <path d={`M${from - OVERHANG + textWidth + 4} ${y - 7.5}H${to + OVERHANG}`} />
    </>
  );
}

/** The rules that divide a byte into an instruction's three octal fields. */
function OctalFields({ firstColumn, y }: { readonly firstColumn: number; readonly y: number }): JSX.Element {
  const field = (from: number, to: number): string =>
    `M${columnX(firstColumn + from) - OVERHANG} ${y}H${columnX(firstColumn + to) + OVERHANG}`;
  return <path d={field(0, 1) + field(2, 4) + field(5, 7)} />;
}

function Legends(): JSX.Element {
  const [leftEnd, rightStart, rightEnd] = [columnX(7), columnX(8), columnX(15)];
  const [statusY, addressY, dataY] = LAMP_ROWS_Y;
  return (
    <>
      <Heading text="STATUS" textWidth={42} from={0} to={leftEnd} y={110} />
      <Heading text="CYCLE" textWidth={36} from={rightStart} to={rightEnd} y={110} />
      <Heading text="ADDRESS" textWidth={53} from={0} to={rightEnd} y={177} />
      <Heading text="INSTRUCTION / DATA" textWidth={121} from={0} to={leftEnd} y={240} />
      <Heading text="REGISTER / FLAG DATA" textWidth={130} from={rightStart} to={rightEnd} y={237} />
      {LAMPS.map(({ name, printed }, index) => (
        <Legend
          key={name}
          x={columnX(index % 16)}
          y={[statusY, addressY, dataY][index >> 4] - 9}
          lines={printed}
        />
      ))}
      <Legend x={columnX(3.5)} y={187} lines={['HIGH']} />
      <Legend x={columnX(11.5)} y={187} lines={['LOW']} />
      {[...'CPZS'].map((flag, index) => (
        <Legend key={flag} x={columnX(12 + index)} y={dataY - 23} lines={[flag]} />
      ))}
      <OctalFields firstColumn={0} y={dataY + 11} />

      <Heading text="ADDRESS / DATA" textWidth={95} from={0} to={leftEnd} y={317} />
      <Heading text="ADDRESS / INSTRUCTION / DATA" textWidth={186} from={rightStart} to={rightEnd} y={317} />
      <Legend x={columnX(3.6)} y={330} lines={['MEM ADDRESS HIGH / I/O ADDRESS / SENSE DATA']} />
      <Legend x={columnX(11.6)} y={330} lines={['MEM ADDRESS LOW / INT INST / DATA / PASS COUNT']} />
      {Array.from({ length: 16 }, (_, column) => (
        <Legend key={column} x={columnX(column)} y={DATA_ROCKERS_Y - 6} lines={[`${15 - column}`]} />
      ))}
      {[-27, rightEnd + 27].flatMap((x) => [
        <Legend key={`${x} 1`} x={x} y={DATA_ROCKERS_Y + 9} lines={['1']} />,
        <Legend key={`${x} 0`} x={x} y={DATA_ROCKERS_Y + ROCKER_HEIGHT} lines={['0']} />,
      ])}
      <OctalFields firstColumn={8} y={DATA_ROCKERS_Y + ROCKER_HEIGHT + 6} />

      <Heading text="ADDRESS CONTROL" textWidth={113} from={0} to={129} y={429} />
      <Heading text="MODE" textWidth={36} from={215} to={387} y={429} />
      <Heading text="CONTROL" textWidth={57} from={516} to={688} y={429} />
      {CONTROL_ROCKERS.map(({ name, x, printed }) => (
        <Legend key={name} x={x} y={CONTROL_ROCKERS_Y - 6} lines={printed} />
      ))}
    </>
  );
}

export function Faceplate({
  layout: { width, left, promPowerX, keyX },
}: {
  readonly layout: Layout;
}): JSX.Element {
  const inset = (by: number): Record<'x' | 'y' | 'width' | 'height', number> => ({
    x: by,
    y: by,
    width: width - 2 * by,
    height: HEIGHT - 2 * by,
  });
  return (
    <g aria-hidden>
      <rect {...inset(0)} rx={8} fill="url(#case)" />
      <rect {...inset(0)} rx={8} filter="url(#crackle)" />
      <rect {...inset(16)} rx={12} fill="url(#recess)" />
      <rect {...inset(RIM)} rx={7} fill="url(#face)" stroke="#0f1d2b" />
      <ellipse cx={0.62 * width} cy={HEIGHT / 2} rx={0.35 * width} ry={HEIGHT / 2 - RIM} fill="url(#sheen)" />
      <g className="silk-screen">
        <text className="wordmark" x={left - OVERHANG - 2} y={81}>
          mcs
        </text>
        <text className="wordmark" x={keyX + 30} y={81} style={{ textAnchor: 'end' }}>
          int
          <tspan dy={10} dx={-3}>
            e
          </tspan>
          <tspan dy={-10} dx={-2}>
            llec 8
          </tspan>
        </text>
        <text className="maker" x={left - OVERHANG} y={549}>
          mod 80
        </text>
        <g transform={`translate(${left} 0)`}>
          <Legends />
        </g>
        <Legend x={keyX} y={KEY_Y - 51} lines={['OFF']} />
        <Legend x={keyX + 60} y={KEY_Y + 4} lines={['ON']} />
        <Legend x={keyX} y={KEY_Y + 62} lines={['POWER']} />
        <Legend x={keyX} y={SOCKET_Y - 18} lines={['PRGM', 'PROM']} />
        <Legend x={promPowerX} y={DATA_ROCKERS_Y - 8} lines={['PRGM', 'PROM', 'PWR']} />
        <Legend x={promPowerX + 32} y={DATA_ROCKERS_Y + 9} lines={['ON']} />
        <Legend x={promPowerX + 34} y={DATA_ROCKERS_Y + ROCKER_HEIGHT} lines={['OFF']} />
      </g>
    </g>
  );
}
