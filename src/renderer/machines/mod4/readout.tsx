// The strip under the panel: its lamps and switches in hexadecimal, what is on the back panel, and help.

import './readout.css';
import type { JSX } from 'react';
import { operate } from '../../../preload/protocol';
import type { Mod4Model } from '../../../preload/protocol/machines/mod4';
import { send, useMachine } from '../../bench';
import { HexField } from '../../controls/hex-field';
import { hex } from '../../hex';
import { explains } from '../../panel/help';
import { HelpLine, steadyValue } from '../../panel/readout';
import type { FaceProps } from '../face';

type Props = FaceProps<Mod4Model>;

export const READOUT_HEIGHT_PX = 48;

function OutputPorts({ machine, chip }: Props & { readonly chip: 'ROM' | 'RAM' }): JSX.Element {
  const values = useMachine(machine, (view) => (chip === 'ROM' ? view.romOutputs : view.ramOutputs));
  return (
    <span className="output-ports" role="group" aria-label={`${chip} output ports`}>
      <span>{chip} out</span>
      <samp>
        {values.map((value, port) => (
          <span
            key={port}
            data-is-zero={value === 0}
            {...explains(`${chip} port ${port}`, 'What the program last sent to it, in hexadecimal.')}
          >
            {hex(value, 1)}
          </span>
        ))}
      </samp>
    </span>
  );
}

function Interrupt({ machine }: Props): JSX.Element {
  const isWaiting = useMachine(machine, (view) => view.isInterruptRequested);
  const help = "The back panel's line. It stays lit until the 4040 takes it, after EIN.";
  return (
    <button
      className="interrupt"
      data-waiting={isWaiting}
      aria-description={isWaiting ? 'waiting to be taken' : help}
      onClick={() => send(operate(machine, { type: 'interrupt' }))}
      {...explains('INTERRUPT', help)}
    >
      INTERRUPT
    </button>
  );
}

/** What to say while no control is under the pointer. */
function useSummary(machine: Mod4Model): string {
  return useMachine(machine, ({ switches, lamps, bank }) => {
    if (!switches.POWER) return 'Turn the key to switch it on.';
    if (bank === null) return 'No bank is selected. Press MON, RAM or PROM.';
    if (switches['CMA ENABLE']) return 'The lamps show program RAM at the search address.';
    if (switches.STOP) return 'Stopped. SINGLE STEP runs one instruction.';
    if (lamps.status[0] === 1) return 'The search has frozen the lamps. RUN frees them.';
    return bank === 'MON'
      ? 'The monitor is selected. Load a program, then press RAM.'
      : `${bank} is selected. MON goes back to the monitor.`;
  });
}

export function Readout({ machine }: Props): JSX.Element {
  const address = useMachine(machine, ({ lamps }) => steadyValue(lamps.address));
  const byte = useMachine(machine, ({ lamps }) => steadyValue(lamps.instruction));
  const instruction = useMachine(machine, (view) => view.instruction);
  const switches = useMachine(machine, (view) => view.dataSwitches);
  const searchAddress = useMachine(machine, (view) => view.searchAddress);
  const summary = useSummary(machine);
  return (
    <div className="readout two-lines" style={{ minHeight: READOUT_HEIGHT_PX }}>
      <div>
        <span>
          Switches{' '}
          <HexField
            label="Switches in hexadecimal"
            digits={3}
            value={switches}
            onChange={(value) => send(operate(machine, { type: 'setDataSwitches', value }))}
          />
        </span>
        <span
          role="group"
          aria-label="Search address"
          {...explains('Search address', 'LOAD, INCR and DECR set it. CMA reads and writes there.')}
        >
          Search <samp>{hex(searchAddress, 3)}</samp>
        </span>
        <span className="one-line" role="group" aria-label="Lamps in hexadecimal">
          Lamps <samp>{`${address} ${byte} ${instruction ?? ''}`.trimEnd()}</samp>
        </span>
      </div>
      <OutputPorts machine={machine} chip="ROM" />
      <HelpLine>{summary}</HelpLine>
      <div>
        <OutputPorts machine={machine} chip="RAM" />
        {machine === 'mod40' && <Interrupt machine={machine} />}
      </div>
    </div>
  );
}
