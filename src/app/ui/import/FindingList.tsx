import { CircleAlert, CircleHelp, CircleMinus, Info, type LucideIcon } from "lucide-react";
import { useState, type ReactElement } from "react";
import type { Unit } from "../../../core/length.ts";
import { msg, say, t, type Message } from "../../../core/message.ts";
import { findingText, type Finding, type Level } from "../../../formats/tables/findings.ts";
import { answered, type Choices } from "../../../formats/tables/reading.ts";
import { numberText } from "../../../report/amounts.ts";
import { Button } from "../controls/Button.tsx";

const PAGE = 100;
const LOOKS: Readonly<Record<Level, readonly [LucideIcon, Message]>> = {
  fatal: [CircleAlert, msg`Cannot import`],
  question: [CircleHelp, msg`Unclear`],
  wrong: [CircleAlert, msg`Left out`],
  skipped: [CircleMinus, msg`Skipped`],
  note: [Info, msg`Note`],
};

interface Props {
  readonly findings: readonly Finding[];
  readonly unit: Unit;
  readonly choices: Choices;
  readonly onChoose: (changes: Choices) => void;
}

function answersTo({ level, topic, readings, question }: Finding, unit: Unit, choices: Choices): (readonly [string, Choices])[] {
  if (question) return Object.entries(question.answers).map(([word, label]) => [say(label), answered(choices, question.key, word)]);
  if (level !== "question") return [];
  if (topic === "unit") return [...new Set([unit, "mm", "cm", "in"] as const)].map((each) => [each, { unit: each }]);
  if (!readings) return [];
  return [
    [t`${readings[0]} (decimal point)`, { decimal: "." }],
    [t`${readings[1]} (decimal comma)`, { decimal: "," }],
  ];
}

export function FindingList({ findings, unit, choices, onChoose }: Props): ReactElement | null {
  const [shown, setShown] = useState(PAGE);
  if (findings.length === 0) return null;
  return (
    <ul className="import-findings" aria-label={t`What was found`} tabIndex={0}>
      {findings.slice(0, shown).map((finding, at) => {
        const [Icon, word] = LOOKS[finding.level];
        const isFirst = findings[at - 1]?.topic !== finding.topic || findings[at - 1]?.question?.key !== finding.question?.key;
        return (
          <li key={at} data-level={finding.level}>
            <Icon aria-hidden />
            <p>
              {finding.level !== "note" && <strong>{say(word)}. </strong>}
              {say(findingText(finding))}
            </p>
            {(isFirst ? answersTo(finding, unit, choices) : []).map(([label, changes]) => (
              <Button key={label} look="outlined" onPress={() => onChoose(changes)}>
                {label}
              </Button>
            ))}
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
