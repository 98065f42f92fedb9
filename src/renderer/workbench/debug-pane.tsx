import { type JSX, useState } from 'react';
import { COMPUTER, COMPUTER_NAMES, factsOf, type MachineName, type Request } from '../../preload/protocol';
import { send, useView } from '../bench';
import { IconButton, type IconName } from '../controls/icon';
import { TabList, TabPage, Tabs } from '../controls/tabs';
import { usePreferences } from '../shell/preferences';
import { Console } from './console';
import { Code, Memory, Registers, Trace } from './inspection';
import { Watches } from './watches';

const OF_STOPPED_MACHINE = { CPU: Registers, Code, Memory, Trace } as const;
const PAGES = ['CPU', 'Code', 'Memory', 'Trace', 'Breaks', 'Console'] as const;

function Transport(): JSX.Element {
  const { isStopped, isBusy } = useView((view) => view.debugger);
  const by = usePreferences((preferences) => preferences.stepBy);
  const isStill = isStopped && !isBusy;
  const button = (
    icon: IconName,
    name: string,
    shortcut: string,
    request: Request,
    enabled = isStopped,
  ): JSX.Element => (
    <IconButton
      icon={icon}
      label={name}
      tip={`${name} (${shortcut})`}
      aria-keyshortcuts={shortcut}
      aria-disabled={!enabled}
      onClick={() => enabled && send(request)}
    />
  );
  return (
    <div className="bar transport">
      {button('runBack', 'Run back to a breakpoint', 'Shift+F5', { type: 'runBack' })}
      {button('stepBack', 'Step back', 'F6', { type: 'stepBack', by })}
      {isStill
        ? button('resume', 'Continue', 'F5', { type: 'resume' })
        : button('pause', 'Stop', 'F5', { type: 'pause' }, true)}
      {button('in', 'Step in', 'F7', { type: 'step', kind: 'in', by })}
      {button('over', 'Step over', 'F8', { type: 'step', kind: 'over', by })}
      {button('out', 'Step out', 'Shift+F7', { type: 'step', kind: 'out', by })}
      <select
        className="fill"
        aria-label="Step by"
        value={by}
        onChange={(event) => usePreferences.setState({ stepBy: event.target.value as typeof by })}
      >
        <option value="line">by line</option>
        <option value="instruction">by instruction</option>
      </select>
    </div>
  );
}

function Page({ name }: { readonly name: (typeof PAGES)[number] }): JSX.Element {
  const machine = useView((view) => view.inspection);
  if (name === 'Breaks') return <Watches />;
  if (name === 'Console') return <Console />;
  const View = OF_STOPPED_MACHINE[name];
  return machine ? (
    <View machine={machine} />
  ) : (
    <p className="quiet">Stop the machine to look inside it, or to wind it back.</p>
  );
}

/** The kits share one choice. */
function choiceOf(machine: MachineName): string {
  return machine === COMPUTER ? 'intellec' : factsOf(machine).kind === 'kit' ? 'kit' : machine;
}

export function DebugPane(): JSX.Element {
  const { status, machine } = useView((view) => view.debugger);
  const kit = useView((view) => view.kit.board);
  const [page, setPage] = useState<(typeof PAGES)[number]>('CPU');
  return (
    <div className="debug-pane" role="group" aria-label="Debugger">
      <Transport />
      <div className="bar">
        <select
          aria-label="Processor to debug"
          value={choiceOf(machine)}
          onChange={({ target: { value } }) =>
            send({
              type: 'chooseProcessor',
              machine: COMPUTER_NAMES.find((name) => choiceOf(name) === value) ?? kit,
            })
          }
        >
          {COMPUTER_NAMES.map((name) => (
            <option key={name} value={choiceOf(name)}>
              {name === COMPUTER ? factsOf(name).cpu : factsOf(name).title}
            </option>
          ))}
          <option value="kit">Kit</option>
        </select>
        <p className="debug-status fill" aria-live="polite">
          {status}
        </p>
      </div>
      <Tabs className="debug-views" chosen={page} onChoose={setPage}>
        <TabList label="Debugger's views" names={PAGES} />
        <TabPage className="debug-page" chosen={page}>
          <Page name={page} />
        </TabPage>
      </Tabs>
    </div>
  );
}
