import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Question } from '../../../engine/formats/documents/lesson-file';
import { changePage } from '../../../state/features/lesson-builder';
import { IconButton } from '../../kit/controls';
import { TextField } from './fields';

export const NEW_QUESTION: Question = { ask: '', choices: ['Yes', 'No'], answer: 1, why: '' };

export function QuestionEditor({ question }: { question: Question }): ReactElement {
  const { ask, choices, answer, why = '' } = question;
  const set = (changes: Partial<Question>, gesture?: string): void =>
    changePage({ question: { ...question, ...changes } }, gesture);
  const remove = (index: number): void =>
    set({
      choices: choices.toSpliced(index, 1),
      answer: answer === undefined || answer === index + 1 ? undefined : answer - Number(answer > index),
    });
  return (
    <section className="exercise" aria-label="Question">
      <header>
        <h3>Question</h3>
        <IconButton
          icon={X}
          label="Remove the question"
          onClick={() => changePage({ question: undefined })}
        />
      </header>
      <TextField label="What you ask" rows={2} value={ask} onChange={(text) => set({ ask: text }, 'ask')} />
      <span className="muted">Choices, with the right one picked</span>
      {choices.map((choice, index) => (
        <div className="choice-field" key={index}>
          <input
            type="radio"
            name="right choice"
            aria-label={`Choice ${index + 1} is right`}
            checked={answer === index + 1}
            onChange={() => set({ answer: index + 1 })}
          />
          <input
            type="text"
            aria-label={`Choice ${index + 1}`}
            value={choice}
            onChange={({ target }) => set({ choices: choices.with(index, target.value) }, `choice ${index}`)}
          />
          <IconButton
            icon={X}
            label={`Remove choice ${index + 1}`}
            disabled={choices.length <= 2}
            onClick={() => remove(index)}
          />
        </div>
      ))}
      <button onClick={() => set({ choices: [...choices, ''] })}>Add a choice</button>
      <TextField label="Why" rows={2} value={why} onChange={(text) => set({ why: text }, 'why')} />
    </section>
  );
}
