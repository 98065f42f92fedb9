// Why a machine does not respond: the first cause that the user would have to put right, with the button that does.

import {
  factsOf,
  familyOf,
  type Hint,
  isInSocketOf,
  operate,
  programmerPlaceOf,
  remedy,
  type Remedy,
  socketsOf,
  targetOf,
  TELETYPE_BAUD,
} from '../../../preload/protocol';
import type { Bench } from '../../emulator/bench/bench';
import { definitionOf } from '../../emulator/definitions';
import type { Machine } from '../../emulator/machine';
import { programmingPowerCommands } from '../burning/burn-job';
import type { LiveBench } from '../live-bench';
import { lacksMonitor } from '../monitor-chips';

/** Null if all is well. */
export function hintFor(live: LiveBench, machine: Machine): Hint | null {
  if (live.debug.stop !== null)
    return {
      text: 'The debugger has stopped the whole bench. F5 continues.',
      remedy: remedy('Let it run', { type: 'resume' }),
    };
  const { bench } = live;
  if (bench.line.end === 'teletype')
    return hintForTeletype(bench, bench.cables.teletype.machine) ?? hintForReader(bench);
  return factsOf(machine.name).kind === 'kit' ? hintForKit(live, machine) : hintForComputer(live, machine);
}

function hintForComputer({ bench, guide }: LiveBench, computer: Machine): Hint | null {
  const ofTeletype = hintForTeletype(bench, computer);
  if (ofTeletype !== null || guide.isAtPanel) return ofTeletype;
  const ownHint = computer.hint?.(computer.isPowered && lacksMonitor(bench, computer.name));
  if (ownHint) return ownHint;
  if (bench.awaitsTape)
    return {
      text: 'The monitor is waiting for tape, and takes keys for it. Put one in the reader, or press RESET.',
      remedy: remedy('Press RESET', { type: 'reset', machine: computer.name }),
    };
  return hintForLine(computer) ?? hintForReader(bench) ?? hintForProgrammer(bench, computer);
}

function hintForReader({ teletype }: Bench): Hint | null {
  const { readerLever } = teletype.controls;
  if (readerLever === 'START' || !teletype.reader.hasFrame) return null;
  return {
    text: `The reader is at ${readerLever}. Move it to START to read the tape.`,
    remedy: remedy('Start the reader', { type: 'setReaderLever', lever: 'START' }),
  };
}

function hintForProgrammer({ chips }: Bench, machine: Machine): Hint | null {
  const { programmer } = machine;
  const place = programmerPlaceOf(machine.name);
  if (programmer?.missesChip && !machine.lacksProgrammerCard)
    return {
      text: 'The programming socket is empty, so nothing was burned.',
      remedy: remedy('Put in a blank chip', { type: 'addChip', place }),
    };
  const power = programmingPowerCommands(machine, true).at(-1);
  const isWanted = !machine.lacksProgrammerCard && programmer?.hasPower() === false;
  if (isWanted && power && chips.chipAt(place)?.isBlank)
    return {
      text: `${programmer.powerSwitch} is off, so the chip can be read but not burned.`,
      remedy: remedy('Switch it on', power),
    };
  return null;
}

/** Its button mends one thing at a time: the rate, and then the pin. */
function hintForLine(machine: Machine): Hint | null {
  const port = machine.serialPorts.teletype;
  const advice = machine.isPowered ? port?.advice?.() : null;
  if (!port || !advice?.isPressing) return null;
  const { name } = machine;
  const text = `${advice.text[0].toUpperCase()}${advice.text.slice(1)}.`;
  const { pin, baud = TELETYPE_BAUD } = advice.better ?? {};
  // What the program sent has gone by, so it must begin again for anything to be seen.
  const reset = { type: 'reset', machine: name } as const;
  const rewire = pin && machine.actionsToRewire?.(pin).at(0);
  const change =
    baud !== port.baud
      ? remedy(`Set ${baud} baud`, { type: 'setBaud', machine: name, baud })
      : rewire && remedy('Listen there', operate(name, rewire));
  return {
    text,
    remedy: change
      ? { label: `${change.label} and reset`, request: change.request, afterwards: reset }
      : remedy('Reset it', reset),
  };
}

function hintForKit(live: LiveBench, kit: Machine): Hint | null {
  const { bench, burner } = live;
  const { name, diagnosis, invertedSockets = [] } = kit;
  const { title, sockets, terminals } = factsOf(name);
  if (burner.isBurning) return null;
  const ownHint = kit.monitor && kit.isPowered ? kit.hint?.(lacksMonitor(bench, name)) : null;
  if (ownHint) return ownHint;
  if (
    sockets.count > 0 &&
    !kit.monitor &&
    !kit.hasEprom &&
    socketsOf(name).every((place) => bench.chips.find(place) === undefined)
  )
    return {
      text: `The sockets of the ${title} are empty, so it has nothing to run.`,
      remedy: wayToProgram(live, kit),
    };
  // Burning the same source again would mend nothing.
  if (diagnosis && invertedSockets.length === 0 && holdsSource(live, kit)) {
    const { name: source, cpu } = live.workbench;
    const own = factsOf(name).cpu;
    return {
      text: cpu === own ? diagnosis : `${source} is a source for the ${cpu}, and the ${title} has a ${own}.`,
      remedy: remedy('Step through it', { type: 'runSource', stopAtStart: true, machine: name }),
    };
  }
  if (diagnosis)
    return {
      text: diagnosis,
      remedy:
        invertedSockets.length > 0
          ? remedy('Burn inverted copies', { type: 'burnInvertedCopies', machine: name })
          : wayToProgram(live, kit),
    };
  if (!kit.isPowered)
    return {
      text: `The ${title} is switched off.`,
      remedy: remedy('Switch it on', { type: 'setPower', machine: name, on: true }),
    };
  if (!terminals.includes('teletype')) return null;
  const ofLine = hintForTeletype(bench, kit) ?? hintForLine(kit);
  if (ofLine !== null || live.guide.isAtPanel) return ofLine;
  const { hasRelay, isRelayClosed } = bench.cables.teletype.port;
  return (hasRelay && isRelayClosed ? hintForReader(bench) : null) ?? hintForProgrammer(bench, kit);
}

function holdsSource({ workbench, burnAndRun }: LiveBench, { name }: Machine): boolean {
  const set = workbench.isOpen ? burnAndRun.pluggedSet(name) : undefined;
  return set !== undefined && !set.isBehind && set.cautions.length === 0;
}

function hintForTeletype({ teletype, cables, terminalInUse }: Bench, machine: Machine): Hint | null {
  const mode = terminalInUse === 'teletype' ? teletype.controls.mode : 'LINE';
  const toLine = remedy('Turn it to LINE', { type: 'setTeletypeMode', mode: 'LINE' });
  if (mode === 'OFF') return { text: 'The teletype is off. Turn its knob to LINE.', remedy: toLine };
  if (mode === 'LOCAL')
    return {
      text: 'The teletype is in LOCAL, so the computer cannot hear it. LINE connects it.',
      remedy: toLine,
    };
  if (cables.teletype.machine === machine) return null;
  const { title } = factsOf(machine.name);
  return {
    text: `The teletype is plugged into the ${factsOf(cables.teletype.machine.name).title}, so the ${title} cannot hear it.`,
    remedy: remedy(`Plug it into the ${title}`, { type: 'plugTeletype', into: machine.name }),
  };
}

/** The rest of a set that is partly in its sockets; or the user's source; or a burned set; or one of ours. */
function wayToProgram({ bench, workbench }: LiveBench, { name: machine, processor }: Machine): Remedy {
  const { chips } = bench.chips;
  const loose = chips.flatMap(({ set, place }) =>
    place.in === 'drawer' && set?.target === targetOf(machine) ? set : [],
  );
  const begun = loose.find(({ id }) =>
    chips.some(({ set, place }) => set?.id === id && isInSocketOf(place, machine)),
  );
  if (!begun && workbench.isOpen && familyOf(workbench.cpu) === processor.family)
    return remedy(`Burn ${workbench.name} for it`, { type: 'burnAndRun', machine });
  const set = begun ?? loose.sort((a, b) => a.id - b.id).at(-1);
  if (set) return remedy(`Plug in ${set.name}`, { type: 'plugSet', id: set.id, machine });
  const own = definitionOf(machine).programs?.at(0);
  return own
    ? remedy(`Run our ${own.name}`, { type: 'runOwnProgram', machine, name: own.name })
    : remedy('Choose its program…', { type: 'runProgramFile', machine, address: 0 });
}
