import type { JSX } from 'react';
import { operate } from '../../../preload/protocol';
import { send, useMachine } from '../../bench';
import { HexField } from '../../controls/hex-field';
import { hasBit, Lamp } from '../../kits/lamp';
import { Sockets } from '../../kits/sockets';
import type { Face, FaceProps } from '../face';

function Tiny({ machine }: FaceProps<'tiny'>): JSX.Element {
  const { lamps, switches } = useMachine(machine, (view) => view);
  return (
    <div className="row">
      <Sockets board={machine} />
      {[7, 6, 5, 4, 3, 2, 1, 0].map((bit) => (
        <Lamp key={bit} name={`TINY ${bit}`} isLit={hasBit(lamps, bit)} />
      ))}
      <HexField
        label="Tiny's switches"
        digits={2}
        value={switches}
        onChange={(value) => send(operate(machine, { type: 'setSwitches', value }))}
      />
    </div>
  );
}

export const TINY_FACE: Face<'tiny'> = { Outside: Tiny };
