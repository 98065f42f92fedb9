// The lessons, and the reference cards.

import './guide.css';

import { type JSX, useId } from 'react';
import { create } from 'zustand';
import { send, useView } from '../bench';
import { usePreferences } from '../shell/preferences';
import { type Card, CARDS } from './cards';
import { LessonPane } from './lesson';
import { Prose } from './prose';

/** Null for the lessons. */
export const useCard = create<{ readonly card: Card | null }>(() => ({ card: null }));

export function showCard(card: Card | null): void {
  useCard.setState({ card });
}

function Contents(): JSX.Element {
  const lessons = useView(({ guide }) => guide.lessons);
  const done = usePreferences(({ lessonsDone }) => lessonsDone);
  const id = useId();
  return (
    <div className="contents">
      <p>
        These are computers of the 1970s, and they work. Pick a lesson: each lights up the next control, and
        will do any step for you.{' '}
        <span className="quiet">Lessons restart the monitor and overwrite RAM.</span>
      </p>
      <ul aria-label="Lessons">
        {lessons.map(({ title, summary }, lesson) => (
          <li key={title}>
            <button
              aria-label={done.includes(title) ? `${title} (done)` : title}
              aria-describedby={`${id}-${lesson}`}
              data-done={done.includes(title)}
              onClick={() => send({ type: 'startLesson', lesson })}
            >
              <span className="lesson-number">{done.includes(title) ? '✓' : lesson + 1}</span>
              <strong>{title}</strong>
              <span id={`${id}-${lesson}`} className="quiet">
                {summary}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

function ReferenceCard({ card: { name, note, sections } }: { readonly card: Card }): JSX.Element {
  const longest = Math.max(
    ...Object.values(sections)
      .flat()
      .map(([term]) => term.length),
  );
  return (
    <div className="reference-card" role="group" aria-label={`${name} card`} tabIndex={0}>
      <p className="quiet">
        <Prose text={note} />
      </p>
      {Object.entries(sections).map(([heading, entries]) => (
        <div key={heading}>
          <h2>{heading}</h2>
          <dl>
            {entries.map(([term, meaning, code]) => (
              <div key={term}>
                <dt style={{ minWidth: `${longest}ch` }}>{term}</dt>
                <dd className="fill">{meaning}</dd>
                {code && <dd className="opcode">{code}</dd>}
              </div>
            ))}
          </dl>
        </div>
      ))}
    </div>
  );
}

export function GuidePage(): JSX.Element {
  const current = useView(({ guide }) => guide.current);
  const shown = useCard(({ card }) => card);
  const choice = (card: Card | null): JSX.Element => (
    <button key={card?.name} aria-current={card === shown} onClick={() => showCard(card)}>
      {card?.name ?? 'Lessons'}
    </button>
  );
  return (
    <div className="guide">
      <nav aria-label="Guide">
        {choice(null)}
        <h2>Cards</h2>
        {CARDS.map(choice)}
      </nav>
      {shown ? (
        <ReferenceCard key={shown.name} card={shown} />
      ) : current ? (
        <LessonPane current={current} />
      ) : (
        <Contents />
      )}
    </div>
  );
}
