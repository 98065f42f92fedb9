import './manual.css';

import { Dialog } from 'radix-ui';
import { type JSX, useCallback, useRef, useState } from 'react';
import { IconButton } from '../controls/icon';
import { search, type Spot, TOPICS } from './manual';
import { ManualPage } from './manual-page';

interface ListProps {
  readonly shown: Spot;
  readonly onGo: (spot: Spot) => void;
}

function Contents({ shown, onGo }: ListProps): JSX.Element {
  return (
    <ul aria-label="Pages">
      {TOPICS.map((topic) => (
        <li key={topic.title}>
          <span className="manual-topic">{topic.title}</span>
          <ul aria-label={topic.title}>
            {topic.pages.map(({ path, title }) => (
              <li key={path}>
                <button aria-current={path === shown.path && 'page'} onClick={() => onGo({ path })}>
                  {title}
                </button>
              </li>
            ))}
          </ul>
        </li>
      ))}
    </ul>
  );
}

function Results({ words, shown, onGo }: ListProps & { readonly words: string }): JSX.Element {
  const found = search(words);
  if (found.length === 0) return <p role="status">Nothing in the manual has all of those words.</p>;
  return (
    <ul aria-label="Found">
      {found.map(({ id, path, anchor, pageTitle, heading, excerpt }) => (
        <li key={id}>
          <button
            aria-current={path === shown.path && anchor === shown.anchor}
            onClick={() => onGo({ path, anchor })}
          >
            {heading === pageTitle ? heading : `${pageTitle} › ${heading}`}
            <small>{excerpt}</small>
          </button>
        </li>
      ))}
    </ul>
  );
}

interface Props {
  readonly firstPage: string;
  readonly onClose: () => void;
}

export function ManualDialog({ firstPage, onClose }: Props): JSX.Element {
  const [visited, setVisited] = useState<readonly Spot[]>([{ path: firstPage }]);
  const [words, setWords] = useState('');
  const [opener] = useState(document.activeElement as HTMLElement | null);
  const field = useRef<HTMLInputElement>(null);
  const shown = visited[visited.length - 1];
  const go = useCallback((spot: Spot) => setVisited((before) => [...before, spot]), []);
  const goToBest = (): void =>
    search(words)
      .slice(0, 1)
      .forEach(({ path, anchor }) => go({ path, anchor }));
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="manual-shade" />
        <Dialog.Content
          className="manual"
          aria-describedby={undefined}
          onOpenAutoFocus={(event) => (event.preventDefault(), field.current?.focus())}
          onCloseAutoFocus={() => opener?.focus()}
        >
          <div className="manual-side">
            <div className="row">
              <Dialog.Title className="fill">Manual</Dialog.Title>
              <button
                aria-disabled={visited.length === 1}
                onClick={() => visited.length > 1 && setVisited(visited.slice(0, -1))}
              >
                Back
              </button>
              <IconButton icon="remove" label="Close the manual" tip="" onClick={onClose} />
            </div>
            <input
              ref={field}
              type="search"
              aria-label="Search the manual"
              placeholder="Search"
              value={words}
              onChange={(event) => setWords(event.target.value)}
              onKeyDown={({ key }) => key === 'Enter' && goToBest()}
            />
            <nav aria-label="Contents of the manual">
              {words.trim() === '' ? (
                <Contents shown={shown} onGo={go} />
              ) : (
                <Results words={words} shown={shown} onGo={go} />
              )}
            </nav>
          </div>
          <ManualPage spot={shown} onGo={go} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
