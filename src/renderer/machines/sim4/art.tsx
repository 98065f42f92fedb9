// What never changes: the chassis, the card in its connector, and the base's plate with its legends.

import { type JSX, memo } from 'react';
import type { Sim4Model } from '../../../preload/protocol/machines/sim4';
import { portBox } from '../../kits/ports';
import { CircuitBoard } from '../../parts/circuit-board';
import { EdgeConnector, Screw } from '../../parts/hardware';
import { GRAIN, paint } from '../../parts/materials';
import { times } from '../../parts/part';
import { USUAL_SIZE } from '../../parts/picture';
import { type Base, BASES } from './base-layout';
import { CARD, CARDS } from './cards';
import { MP7_PICTURE, Mp7Art } from './mp7-art';

const INK = '#f1eee4';

function Plate({ base }: { readonly base: Base }): JSX.Element {
  const { rows, columns, ramPorts } = base;
  const ports = [
    ...times(columns, (port) => ['ROM', port] as const),
    ...times(ramPorts, (port) => ['RAM', port] as const),
  ];
  const numberX = columns > 4 ? 10 : 22;
  const right = base.left + base.width;
  return (
    <g fill={INK} fontSize={12}>
      <rect x={7} y={262} width={746} height={131} rx={4} fill={paint('enamel')} stroke="#11131f" />
      <ellipse cx={330} cy={325} rx={320} ry={62} fill={paint('sheen')} opacity={0.5} />
      <path
        d={`M14 ${(rows.ROM + rows.RAM) / 2}H${right}M14 ${rows.input - 20}H${right}M${right + 3} 278V386`}
        stroke={INK}
        strokeWidth={0.8}
        opacity={0.55}
      />
      <g textAnchor="start">
        <text x={14} y={rows.ROM + 4}>
          ROM OUT
        </text>
        <text x={14} y={rows.RAM + 4}>
          RAM OUT
        </text>
        <text x={14} y={rows.input - 1}>
          ROM IN
        </text>
        <text x={14} y={387} fontSize={10} fill="#9cc6e4">
          {base.title}
        </text>
      </g>
      {ports.map(([chip, port]) => {
        const { x, y } = portBox(base, chip, port);
        return (
          <text key={chip + port} x={x + numberX} y={y + 15} fill="#9cc6e4">
            {port}
          </text>
        );
      })}
    </g>
  );
}

interface Props {
  readonly model: Sim4Model;
  readonly hasMp7: boolean;
}

export const Sim4Art = memo(function Sim4Art({ model, hasMp7 }: Props): JSX.Element {
  const { width, height } = hasMp7 ? MP7_PICTURE : USUAL_SIZE;
  const chassis = { x: 1, y: 1, width: width - 2, height: height - 2, rx: 8 };
  const { scale, parts, fingersWidth } = CARDS[model];
  return (
    <>
      <rect {...chassis} fill={paint('aluminium')} />
      <rect {...chassis} filter={GRAIN} />
      <Plate base={BASES[model]} />
      <g transform={`translate(${CARD.x} ${CARD.y}) scale(${scale})`}>
        <CircuitBoard
          width={CARD.width / scale}
          height={CARD.height / scale}
          laminate="epoxy"
          parts={parts}
        />
      </g>
      <EdgeConnector x={CARD.x + CARD.width / 2} y={251} width={fingersWidth + 14} marking="AMPHENOL" />
      <Screw x={18} y={272} />
      <Screw x={742} y={272} />
      {hasMp7 && <Mp7Art />}
    </>
  );
});
