// The part of the Guide that stays with the user whichever page the tray shows.

import { type JSX, useEffect } from 'react';

import { useView } from '../bench';
import { showPage, usePreferences } from '../shell/preferences';
import { forgetChoice } from '../shell/stage-choice';
import { showCard, useCard } from './guide-page';
import { LessonStrip } from './lesson';
import { usePointer } from './pointer';

export function GuideCompanion(): JSX.Element | null {
  const current = useView(({ guide }) => guide.current);
  const completed = useView(({ guide: { current, lessons } }) =>
    current?.cue === null ? lessons[current.lesson].title : null,
  );
  const isOnGuide = usePreferences(({ page }) => page === 'Guide');
  const card = useCard(({ card }) => card);
  const lessonAtStart = current?.step === 0 ? current.lesson : null;
  usePointer();
  // Every lesson begins at the computer.
  useEffect(() => {
    if (lessonAtStart !== null) forgetChoice();
  }, [lessonAtStart]);
  useEffect(() => {
    if (completed === null) return;
    usePreferences.setState(({ lessonsDone }) => ({
      lessonsDone: [...new Set([...lessonsDone, completed])],
    }));
  }, [completed]);

  if (current === null || (isOnGuide && card === null)) return null;
  return <LessonStrip current={current} onOpen={() => (showCard(null), showPage('Guide'))} />;
}
