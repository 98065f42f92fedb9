// The app's bench and saver with no window, to be killed. It writes the time and its progress whenever that changes.

import { openBench } from '../../../scripts/soak/headless-bench';
import { operate } from '../../../src/preload/protocol';
import { BURN_AND_PUNCH } from './burn-and-punch';

const [folder, pace] = process.argv.slice(2);
const { live, work } = openBench(folder);
if (!live.bench.teletype.controls.punchOn)
  for (const command of BURN_AND_PUNCH) live.control.perform(command);

let shown = -1;
void work.keepSaving((error) => console.error(error));
void live.run(() => {
  if (live.control.notice) console.error(live.control.notice.text);
  const { length } = live.bench.teletype.punch.frames;
  if (length !== shown) console.log(Date.now(), length);
  shown = length;
});

/** So that kills land within saves, which otherwise take a hundredth of the time. */
async function saveWithoutPause() {
  for (;;) {
    live.control.perform(
      operate('mod80', {
        type: 'setDataSwitches',
        value: (live.bench.machines.mod80.panel.dataSwitches + 1) & 0xffff,
      }),
    );
    await work.save();
  }
}
if (pace === 'always') void saveWithoutPause();
