// Which machine stands on the stage.

import { create } from 'zustand';
import { COMPUTER, factsOf, familyOf, type MachineName, type View } from '../../preload/protocol';
import { send, useView } from '../bench';
import { type PageName, usePreferences } from './preferences';

/** The job for which the user has last picked a machine themselves. Their pick stands until the job changes. */
const usePick = create<{ readonly job: string | null }>(() => ({ job: null }));

function jobOf(page: PageName, { source }: View): string {
  return page === 'Workbench' ? `${page} ${familyOf(source.cpu)}` : page;
}

/** The machine that the page is about, or else the kit if it has the teletype. */
function machineForJob(page: PageName, view: View, chosen: MachineName): MachineName {
  const { kit, source, cable } = view;
  if (page === 'Kits') return kit.board;
  const usual = cable === kit.board ? cable : chosen;
  if (page !== 'Workbench') return usual;
  const runsSource = (machine: MachineName): boolean =>
    familyOf(factsOf(machine).cpu) === familyOf(source.cpu);
  return [usual, kit.board, COMPUTER].find(runsSource) ?? usual;
}

export function useStageMachine(): MachineName {
  const { page, isKitChosen } = usePreferences();
  const pickedFor = usePick(({ job }) => job);
  return useView((view) => {
    const chosen = isKitChosen ? view.kit.board : COMPUTER;
    return pickedFor === jobOf(page, view) ? chosen : machineForJob(page, view, chosen);
  });
}

/** Changes nothing on the bench. */
export function putOnStage(machine: MachineName): void {
  usePreferences.setState({ isKitChosen: factsOf(machine).kind === 'kit' });
  usePick.setState({ job: jobOf(usePreferences.getState().page, useView.getState()) });
}

/** The teletype goes with it, if it can, unless a burn is using that. */
export function chooseMachine(machine: MachineName): void {
  const { kit, burn, cable, debugger: debug } = useView.getState();
  const { kind, terminals } = factsOf(machine);
  const isOnBench = kind === 'computer' || machine === kit.board;
  const takesCable = terminals.includes('teletype') && (kind === 'computer' || kit.isPowered);
  if (!isOnBench) send({ type: 'chooseKit', board: machine });
  // Looking at another machine must not count as new input in the past.
  else if (takesCable && cable !== machine && burn.job === null && debug.secondsBack === null)
    send({ type: 'plugTeletype', into: machine });
  putOnStage(machine);
}

usePreferences.subscribe(({ page }, before) => {
  if (page !== before.page) usePick.setState({ job: null });
});
