// Hears what moves on the bench, by comparing each picture of it with the one before. The first picture has none
// before it, so a window that is catching up is silent.

import { COMPUTER_NAMES, STATIONS, type TapeView, type View, type ViewOf } from '../../preload/protocol';
import { papers, useView } from '../bench';
import { faceOf } from '../machines/index';
import { usePreferences } from '../shell/preferences';
import { Speaker } from './speaker';
import type { VoiceName } from './voices';

const speaker = new Speaker();

function play(name: VoiceName): void {
  if (!usePreferences.getState().isMuted) speaker.play(name);
}

function hasAdvanced(tape: TapeView | null, before: TapeView | null): boolean {
  return tape !== null && tape.name === before?.name && tape.position > before.position;
}

/** Switches are compared by position, since a request and then its answer each bring a new view. */
function positionsOf({ machines, teletype }: View): string {
  return [
    ...COMPUTER_NAMES.map((name) => faceOf(name).rockersIn?.(machines[name] as ViewOf<typeof name>)),
    teletype.mode,
    teletype.readerLever,
    teletype.punchOn,
  ].join();
}

function onView(view: View, before: View): void {
  if (positionsOf(view) !== positionsOf(before)) play('rocker');
  for (const station of STATIONS) {
    const isPulled = station === 'teletype' && view.teletype.readerLever === 'FREE';
    if (!isPulled && hasAdvanced(view.readers[station], before.readers[station])) play('reader');
    if (hasAdvanced(view.punches[station], before.punches[station])) play('punch');
  }
}

export function listenToBench(): () => void {
  let { strikes, returns, bells } = papers.teletype.whole;
  const stopPaper = papers.teletype.subscribe((update) => {
    // A fresh roll was printed at some other time, as when a saved bench is opened.
    if (!update.fresh) {
      if (update.strikes > strikes) play('strike');
      if (update.returns > returns) play('carriageReturn');
      if (update.bells > bells) play('bell');
    }
    ({ strikes, returns, bells } = update);
  });
  const stopView = useView.subscribe(onView);
  return () => (stopPaper(), stopView());
}
