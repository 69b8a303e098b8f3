// The certificate and the fairness figure, each in a sentence.
import { counted, money, number } from '../../lib/format.js';
import type { View } from '../../ui/types.js';
import type { Round } from './frame.js';

export type RoundSummary = NonNullable<Round['summary']>;

// The solver meets the threshold up to rounding.
const XI_TOLERANCE = 1e-6;

export function certificateWord({ kind, equilibrium }: RoundSummary['certificate']): string {
  if (kind === 'auction') return equilibrium ? 'Rules kept' : 'A rule is broken';
  return equilibrium ? 'Equilibrium' : 'No exact equilibrium';
}

export function xiText(xi: number | null): string {
  return xi === null ? 'Unbounded' : number(Math.round(xi * 100) / 100 || 0);
}

function Verdict({
  isGood,
  title,
  children,
}: {
  isGood: boolean;
  title: string;
  children: string;
}): View {
  return (
    <div class={isGood ? 'verdict good' : 'verdict warn'}>
      <h3>{title}</h3>
      <p class="muted">{children}</p>
    </div>
  );
}

export function AuctionVerdict({ summary: { certificate } }: { summary: RoundSummary }): View {
  return (
    <Verdict
      isGood={certificate.equilibrium}
      title={`Certificate: ${certificateWord(certificate).toLowerCase()}`}
    >
      {certificate.equilibrium
        ? "Every plan pays at least its worker's cost, and no task pays more than its budget, its top rate or what its data is worth."
        : 'A plan or a fee is outside its limits. Download the market and the outcome from the Fairness tab: fairsense certify names the fault.'}
    </Verdict>
  );
}

export function Verdicts({
  summary: { certificate, xiAchieved },
  xi,
}: {
  summary: RoundSummary;
  xi: number;
}): View {
  const isFair = xiAchieved !== null && xiAchieved <= xi + XI_TOLERANCE;
  return (
    <>
      <Verdict
        isGood={certificate.equilibrium}
        title={`Certificate: ${certificateWord(certificate).toLowerCase()}`}
      >
        {certificate.equilibrium
          ? 'No worker could gain by changing her hours, moving to another task or staying home.'
          : `${counted(certificate.workersWithRegret, 'worker')} could gain by leaving the plan, but none by more than ${money(Math.ceil(certificate.maxRegret))}.`}
      </Verdict>
      <Verdict
        isGood={isFair}
        title={`Fairness: ${xiText(xiAchieved).toLowerCase()}, with a limit of ${number(xi)}`}
      >
        {xiAchieved === null
          ? 'Somebody who would gain in the plain game, with no bonuses, gains nothing here.'
          : "This adds up each party's loss against the plain game as a share of what she keeps, so lower is fairer and gains count below zero."}
      </Verdict>
    </>
  );
}
