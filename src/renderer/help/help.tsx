// The Help menu, and the dialog that it opens. The system's Help menu and F1 open it through the view.

import { type JSX, lazy, Suspense, useState } from 'react';
import { send, useView } from '../bench';
import { ActionMenu } from '../controls/action-menu';

// The manual brings its text and a Markdown renderer, which launching should not wait for.
const ManualDialog = lazy(async () => ({ default: (await import('./manual-dialog')).ManualDialog }));

const PAGE_OF = { manual: 'README.md', keys: 'docs/keys.md' } as const;

export function Help(): JSX.Element {
  const asked = useView(({ help }) => help);
  const [closed, setClosed] = useState(asked?.id);
  return (
    <>
      <ActionMenu
        label="Help"
        actions={[
          { label: 'Manual', shortcut: 'F1', run: () => send({ type: 'showHelp', topic: 'manual' }) },
          { label: 'Keys', shortcut: 'Shift+F1', run: () => send({ type: 'showHelp', topic: 'keys' }) },
        ]}
      />
      {asked && asked.id !== closed && (
        <Suspense>
          <ManualDialog key={asked.id} firstPage={PAGE_OF[asked.topic]} onClose={() => setClosed(asked.id)} />
        </Suspense>
      )}
    </>
  );
}
