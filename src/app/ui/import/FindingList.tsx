import { CircleAlert, CircleHelp, CircleMinus, Info, type LucideIcon } from "lucide-react";
import { useState, type ReactElement } from "react";
import { msg, say, t, type Message } from "../../../core/message.ts";
import { findingText, type Finding, type Level, type Question } from "../../../formats/tables/findings.ts";
import { numberText } from "../../../report/amounts.ts";
import { Button } from "../controls/Button.tsx";
import { Select } from "../controls/Select.tsx";
import { OnceButton } from "../controls/OnceButton.tsx";

const PAGE = 100;
const LOOKS: Readonly<Record<Level, readonly [LucideIcon, Message]>> = {
  fatal: [CircleAlert, msg`Cannot import`],
  question: [CircleHelp, msg`Unclear`],
  wrong: [CircleAlert, msg`Left out`],
  skipped: [CircleMinus, msg`Skipped`],
  note: [Info, msg`Note`],
};

/** More answers than this make a list. */
const MOST_BUTTONS = 4;

type Answer = (key: string, word: string) => void;

interface Props {
  readonly findings: readonly Finding[];
  readonly onAnswer: Answer;
}

function Answers({
  question: { key, answers, given },
  cause,
  onAnswer,
}: {
  question: Question;
  cause: string;
  onAnswer: Answer;
}): ReactElement {
  const options = Object.entries(answers).map(([word, label]) => [word, say(label)] as const);
  if (given === undefined && options.length <= MOST_BUTTONS) {
    return (
      <span className="import-answers" role="group" aria-label={cause}>
        {options.map(([word, label]) => (
          <OnceButton key={word} look="outlined" onPress={() => onAnswer(key, word)}>
            {label}
          </OnceButton>
        ))}
      </span>
    );
  }
  return (
    <span className="import-answers">
      <Select
        label={cause}
        options={given === undefined ? [["", t`Choose…`], ...options] : options}
        value={given ?? ""}
        onChange={(word) => onAnswer(key, word)}
      />
    </span>
  );
}

export function FindingList({ findings, onAnswer }: Props): ReactElement | null {
  const [shown, setShown] = useState(PAGE);
  if (findings.length === 0) return null;
  return (
    <ul className="import-findings" aria-label={t`What was found`} tabIndex={0}>
      {findings.slice(0, shown).map((finding, at) => {
        const [Icon, word] = LOOKS[finding.level];
        const { question } = finding;
        const text = say(findingText(finding));
        const isFirst = question && findings.findIndex((each) => each.question?.key === question.key) === at;
        return (
          <li key={at} data-level={finding.level}>
            <Icon aria-hidden />
            <p>
              {finding.level !== "note" && <strong>{say(word)}. </strong>}
              {text}
            </p>
            {isFirst && <Answers question={question} cause={text} onAnswer={onAnswer} />}
          </li>
        );
      })}
      {findings.length > shown && (
        <li>
          <Button
            onPress={() => setShown(shown + 5 * PAGE)}
          >{t`Show more (${numberText(findings.length - shown)} left)`}</Button>
        </li>
      )}
    </ul>
  );
}
