// The machine in use.

import type { JSX } from 'react';
import { factsOf } from '../../preload/protocol';
import { useView } from '../bench';
import { KitBar } from '../kits/kit-bar';
import { faceOf } from '../machines/index';
import { Pane } from './pane';
import { useStageMachine } from './stage-choice';

export function Stage(): JSX.Element {
  const machine = useStageMachine();
  const hasView = useView(({ machines }) => machine in machines);
  const { Outside } = faceOf(machine);
  const { kind, title } = factsOf(machine);
  if (kind === 'computer') {
    return (
      <Pane name="The front panel">
        <Outside key={machine} machine={machine} />
      </Pane>
    );
  }
  return (
    <Pane name={`The ${title}`}>
      <section className="kit-stage" aria-label={title}>
        {hasView && <Outside key={machine} machine={machine} />}
      </section>
      <KitBar />
    </Pane>
  );
}
