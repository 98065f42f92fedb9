// The teletype's cable, which leads to the stage or away from it.

import './cable.css';
import type { JSX } from 'react';
import { factsOf } from '../../preload/protocol';
import { useView } from '../bench';
import { putOnStage, useStageMachine } from './stage-choice';

/** Each ends at the plug on top of the teletype. */
const ROUTES = {
  fromLeft: 'M-4 9C30 9 34 17 62 15S96 4 104 18',
  fromAbove: 'M26 -4C26 22 60 14 76 9S102 6 104 18',
  fromElsewhere: 'M52 13C70 15 98 0 104 18',
} as const;

export function Cable({ isUnderStage }: { readonly isUnderStage: boolean }): JSX.Element {
  const wiredTo = useView(({ cable }) => cable);
  const isToStage = useStageMachine() === wiredTo;
  const route = ROUTES[isToStage ? (isUnderStage ? 'fromAbove' : 'fromLeft') : 'fromElsewhere'];
  return (
    <div className="cable" role="group" aria-label="Teletype's cable" data-to-stage={isToStage}>
      <svg viewBox="0 0 120 24" aria-hidden>
        <path className="cable-sheath" d={route} />
        <path className="cable-shine" d={route} />
        <rect x={97} y={15} width={14} height={10} rx={2} fill="#c9ccd3" stroke="#55585f" />
      </svg>
      <span className="one-line">
        Wired to the <strong>{factsOf(wiredTo).title}</strong>
      </span>
      {!isToStage && <button onClick={() => putOnStage(wiredTo)}>Show it</button>}
    </div>
  );
}
