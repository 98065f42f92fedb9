// What is printed around the lamps and the rockers.

import type { JSX } from 'react';
import type { Mod4Model } from '../../../preload/protocol/machines/mod4';
import { CONTROL_ROCKERS_Y, LAMP_ROWS_Y, ROCKER_HEIGHT } from '../../panel/geometry';
import { BitLevels, Heading, Legend } from '../../panel/silk-screen';
import type { FaceProps } from '../face';
import { columnX } from './layout';
import { bitsOf, controlRockersOf, lampsOf, NUMBER_ROWS } from './legends';

/** The baselines of the headings over the three rows of lamps and the two of rockers. */
const HEADINGS_Y = [...LAMP_ROWS_Y.map((y) => y - 35), 319, 429];

type Group = readonly [
  row: number,
  from: number,
  to: number,
  text: string,
  textWidth: number,
  fours?: readonly string[],
];

const GROUPS: readonly Group[] = [
  [0, 0, 13, 'ADDRESS', 53, ['A3', 'A2', 'A1']],
  [0, 15.75, 18.2, 'STATUS', 42],
  [1, 0, 8, 'INSTRUCTION', 79, ['M1', 'M2']],
  [1, 10, 13, 'ACTIVE BANK', 77, ['CM-RAM']],
  [1, 15.75, 18.2, 'MODE', 36],
  [2, 0, 8, 'EXECUTION', 67, ['X2', 'X3']],
  [2, 10, 18.2, 'LAST RAM / ROM POINTER', 148, ['X2', 'X3']],
  [3, 0, 13, 'ADDRESS / DATA', 95],
  [3, 16, 18, 'MODE CONTROL', 95],
  [4, 0, 3, 'PASS COUNTER', 87, ['PASSES']],
  [4, 5, 9, 'SEARCH ADDRESS CONTROL', 162],
  [4, 16, 17, 'CMA', 27],
  [4, 19, 21.1, 'RESET CONTROL', 93],
];
/** The MOD 40's two rockers in this place have no heading. */
const TEST_GROUP: Group = [4, 12, 13, 'TEST', 26];

function GroupTitle({
  group: [row, from, to, text, textWidth, fours = []],
}: {
  readonly group: Group;
}): JSX.Element {
  const y = HEADINGS_Y[row];
  return (
    <>
      <Heading text={text} textWidth={textWidth} from={columnX(from)} to={columnX(to)} y={y} />
      {fours.map((title, index) => (
        <Legend key={title} x={columnX(from + 5 * index + 1.5)} y={y + 12} lines={[title]} />
      ))}
    </>
  );
}

export function Lettering({ machine }: FaceProps<Mod4Model>): JSX.Element {
  const lowerEdge = CONTROL_ROCKERS_Y + ROCKER_HEIGHT;
  return (
    <>
      {(machine === 'mod4' ? [...GROUPS, TEST_GROUP] : GROUPS).map((group, index) => (
        <GroupTitle key={index} group={group} />
      ))}
      {lampsOf(machine).map(({ name, x, y, printed }) => (
        <Legend key={name} x={x} y={y - 9} lines={printed} />
      ))}
      {NUMBER_ROWS.map((row) =>
        bitsOf(row).map(({ bit, x }) => <Legend key={bit} x={x} y={row.y - 6} lines={[`${bit}`]} />),
      )}
      {controlRockersOf(machine).map(({ name, x, y, printed }) => (
        <Legend key={name} x={x} y={y - 6} lines={printed} />
      ))}
      <BitLevels x={-27} />
      <BitLevels x={columnX(13) + 27} />
      <Legend x={columnX(16)} y={lowerEdge + 17} lines={['DISABLE']} />
      <Legend x={columnX(20) + 44} y={CONTROL_ROCKERS_Y + 9} lines={['SYSTEM']} />
      <Legend x={columnX(20) + 34} y={lowerEdge} lines={['CPU']} />
    </>
  );
}
