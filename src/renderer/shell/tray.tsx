// What lies on the bench beside the machine, a page at a time.

import type { JSX, KeyboardEvent } from 'react';
import { send, useView } from '../bench';
import { Toggle } from '../controls/toggle';
import { KitsPage } from '../kits/kits-page';
import { PromsPage } from '../proms/proms-page';
import { TapesPage } from '../tape/tapes-page';
import { CrtPage } from '../teletype/crt-page';
import { type PageName, showPage, usePreferences } from './preferences';

const PAGES: Readonly<Record<PageName, () => JSX.Element>> = {
  Tapes: TapesPage,
  PROMs: PromsPage,
  Kits: KitsPage,
  CRT: CrtPage,
};
const NAMES = Object.keys(PAGES) as PageName[];

function moveWithArrows(event: KeyboardEvent<HTMLElement>, from: number): void {
  const step = { ArrowLeft: NAMES.length - 1, ArrowRight: 1 }[event.key];
  if (step === undefined) return;
  const name = NAMES[(from + step) % NAMES.length];
  showPage(name);
  document.getElementById(`tab-${name}`)?.focus();
}

export function Tray(): JSX.Element {
  const remembered = usePreferences((preferences) => preferences.page);
  const page = remembered in PAGES ? remembered : NAMES[0];
  const fullSpeed = useView((view) => view.fullSpeed);
  const Page = PAGES[page];
  return (
    <div className="tray">
      <div className="tray-bar">
        <div role="tablist" aria-label="On the bench">
          {NAMES.map((name, index) => (
            <button
              key={name}
              id={`tab-${name}`}
              role="tab"
              aria-selected={name === page}
              tabIndex={name === page ? 0 : -1}
              onClick={() => showPage(name)}
              onKeyDown={(event) => moveWithArrows(event, index)}
            >
              {name}
            </button>
          ))}
        </div>
        <Toggle
          label="Full speed"
          shortcut="F2"
          on={fullSpeed}
          onChange={(on) => send({ type: 'setFullSpeed', on })}
        />
      </div>
      <div className="tray-page" role="tabpanel" aria-labelledby={`tab-${page}`}>
        <Page />
      </div>
    </div>
  );
}
