// The current lesson: in full on the Guide's page, and as a strip under any other.

import './guide.css';

import type { JSX } from 'react';
import type { LessonView } from '../../preload/protocol';
import { send, useView } from '../bench';
import { IconButton } from '../controls/icon';
import { Tip } from '../controls/tip';
import { showPage } from '../shell/preferences';
import { Prose } from './prose';

interface Props {
  readonly current: LessonView;
}

/** One button throughout, and never disabled, so that it keeps the focus from the first step to the last. */
function Onward({ current: { lesson, cue, isHelping } }: Props): JSX.Element {
  const isLast = useView(({ guide }) => lesson === guide.lessons.length - 1);
  const help = (): void => {
    send({ type: 'doLessonStep' });
    // What is done on these pages shows only there.
    const page = cue?.controls.find(({ page }) => page === 'Kits' || page === 'Workbench')?.page;
    if (page) showPage(page);
  };
  const finish = (): void =>
    send(isLast ? { type: 'leaveLesson' } : { type: 'startLesson', lesson: lesson + 1 });
  return (
    <button className="primary" aria-disabled={isHelping} onClick={cue ? help : finish}>
      {cue ? 'Do it for me' : isLast ? 'Finish' : 'Next lesson'}
    </button>
  );
}

export function LessonPane({ current }: Props): JSX.Element {
  const { lesson, step, text, cue, isHurrying } = current;
  const { title, steps } = useView(({ guide }) => guide.lessons[lesson]);
  return (
    <div className="lesson" role="group" aria-label="Lesson">
      <div className="row">
        <h2 className="fill one-line">{title}</h2>
        <span className="lesson-steps" aria-hidden>
          {Array.from({ length: steps }, (_, index) => (
            <span key={index} data-reached={index <= step} />
          ))}
        </span>
        <span className="quiet">{cue ? `Step ${step + 1} of ${steps}` : 'Complete'}</span>
      </div>
      <div className="lesson-body">
        <div className="stack fill" aria-live="polite">
          <p>
            <Prose text={text} />
          </p>
          {cue && (
            <p className="cue">
              <Prose text={cue.text} />
            </p>
          )}
        </div>
        {cue?.listing && <pre>{cue.listing}</pre>}
      </div>
      <div className="row">
        <Onward current={current} />
        <span className="quiet fill one-line">
          {isHurrying && 'Tape is slow, so this step runs flat out.'}
        </span>
        <button onClick={() => send({ type: 'startLesson', lesson })}>Start again</button>
        <button onClick={() => send({ type: 'leaveLesson' })}>All lessons</button>
      </div>
    </div>
  );
}

export function LessonStrip({ current, onOpen }: Props & { readonly onOpen: () => void }): JSX.Element {
  const { lesson, step, text, cue } = current;
  const steps = useView(({ guide }) => guide.lessons[lesson].steps);
  return (
    <div className="lesson-strip" role="group" aria-label="Lesson">
      <Tip text="Read it in full">
        <button onClick={onOpen}>{cue ? `Step ${step + 1} of ${steps}` : 'Complete'}</button>
      </Tip>
      <p className="fill" aria-live="polite">
        <Prose text={cue?.text ?? text} />
        {cue && (
          <span className="quiet">
            {' '}
            <Prose text={cue.listing ? `\`${cue.listing.replaceAll('\n', '↵')}\`` : text} />
          </span>
        )}
      </p>
      <Onward current={current} />
      <IconButton icon="remove" label="Leave the lesson" onClick={() => send({ type: 'leaveLesson' })} />
    </div>
  );
}
