// The terminal at the end of the cable: the teletype, or the CRT if the line is too fast for that.

import type { JSX } from 'react';
import { terminalAt } from '../../preload/protocol';
import { useView } from '../bench';
import { Punch } from '../tape/punch';
import { Reader } from '../tape/reader';
import { CrtButtons, CrtScreen } from './crt';
import { Hint } from './hint';
import { Teletype } from './teletype';

export function Terminal(): JSX.Element {
  const terminal = useView(({ baud }) => terminalAt(baud));
  if (terminal === 'teletype') return <Teletype />;
  return (
    <div className="crt-terminal">
      <div className="crt-glass">
        <CrtScreen />
        <Hint />
      </div>
      <div className="row">
        <CrtButtons />
      </div>
      <div className="crt-tapes">
        <Reader station="teletype" />
        <Punch station="teletype" />
      </div>
    </div>
  );
}
