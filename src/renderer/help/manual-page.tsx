// One page of the manual. Its links lead to other pages, and never out of the window.

import { type JSX, type MouseEvent, useEffect, useMemo, useRef } from 'react';
import Markdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { PAGES, SECTIONS, type Spot, spotOf } from './manual';

interface Props {
  readonly spot: Spot;
  readonly onGo: (spot: Spot) => void;
}

function componentsFor(path: string, onGo: Props['onGo']): Components {
  const heading =
    (Tag: 'h2' | 'h3' | 'h4'): Components['h1'] =>
    ({ node, children }) => {
      const section = SECTIONS.find(
        (other) => other.path === path && other.line === node?.position?.start.line,
      );
      return <Tag data-anchor={section?.anchor}>{children}</Tag>;
    };
  return {
    h1: heading('h2'),
    h2: heading('h3'),
    h3: heading('h4'),
    img: () => null,
    pre: ({ children }) => <pre tabIndex={0}>{children}</pre>,
    a: ({ href = '', children }) => {
      const spot = spotOf(href, path);
      if (spot === undefined) return <>{children}</>;
      const follow = (event: MouseEvent): void => {
        event.preventDefault();
        // The link goes with its page, and must not take the focus along.
        event.currentTarget.closest('article')?.focus({ preventScroll: true });
        onGo(spot);
      };
      return (
        <a href={href} onClick={follow}>
          {children}
        </a>
      );
    },
  };
}

export function ManualPage({ spot, onGo }: Props): JSX.Element {
  const article = useRef<HTMLElement>(null);
  const page = PAGES.find(({ path }) => path === spot.path) ?? PAGES[0];
  const text = useMemo(
    () => (
      <Markdown remarkPlugins={[remarkGfm]} components={componentsFor(page.path, onGo)}>
        {page.markdown}
      </Markdown>
    ),
    [page, onGo],
  );
  useEffect(() => {
    const heading = article.current?.querySelector(`[data-anchor="${CSS.escape(spot.anchor ?? '')}"]`);
    if (heading) heading.scrollIntoView();
    else article.current?.scrollTo(0, 0);
  }, [spot]);
  return (
    <article className="manual-page" ref={article} aria-label={page.title} tabIndex={0}>
      {text}
    </article>
  );
}
