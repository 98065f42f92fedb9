// What lies on the bench beside the machine, a page at a time.

import { type ComponentType, type JSX, lazy, Suspense } from 'react';
import { useView } from '../bench';
import { BurnPage } from '../burn/burn-page';
import { IconButton } from '../controls/icon';
import { TabList, TabPage, Tabs } from '../controls/tabs';
import { useStrayFocus } from '../controls/use-stray-focus';
import { GuideCompanion } from '../guide/companion';
import { GuidePage } from '../guide/guide-page';
import { KitsPage } from '../kits/kits-page';
import { PromsPage } from '../proms/proms-page';
import { ScopePage } from '../scope/scope-page';
import { TapesPage } from '../tape/tapes-page';
import { CrtPage } from '../teletype/crt-page';
import { Pane } from './pane';
import { type PageName, showPage, usePreferences } from './preferences';
import { useStageMachine } from './stage-choice';

function ScopeOfStage(): JSX.Element {
  return <ScopePage machine={useStageMachine()} />;
}

// The workbench brings CodeMirror with it, which launching should not wait for.
const PAGES: Readonly<Record<PageName, ComponentType>> = {
  Guide: GuidePage,
  Tapes: TapesPage,
  PROMs: PromsPage,
  Burn: BurnPage,
  Kits: KitsPage,
  Workbench: lazy(async () => ({ default: (await import('../workbench/workbench-page')).WorkbenchPage })),
  Scope: ScopeOfStage,
  CRT: CrtPage,
};
const NAMES = Object.keys(PAGES) as PageName[];

interface Props {
  /** Trades some of the panel's height for the tray's, or back. */
  readonly onResize: () => void;
}

export function Tray({ onResize }: Props): JSX.Element {
  const remembered = usePreferences((preferences) => preferences.page);
  const page = remembered in PAGES ? remembered : NAMES[0];

  const isInLesson = useView(({ guide }) => guide.current !== null);
  const pane = useStrayFocus(`${page} ${isInLesson}`);
  const Page = PAGES[page];
  return (
    <Tabs className="tray" chosen={page} onChoose={showPage}>
      <div className="tray-bar">
        <TabList label="On the bench" names={NAMES} />
        <IconButton icon="resize" label="More room, or less" onClick={onResize} />
      </div>
      <GuideCompanion />
      <TabPage className="tray-page" chosen={page} ref={pane} tabIndex={-1}>
        <Pane name={`The ${page} page`}>
          <Suspense>
            <Page />
          </Suspense>
        </Pane>
      </TabPage>
    </Tabs>
  );
}
