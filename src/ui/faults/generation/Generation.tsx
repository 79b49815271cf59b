import type { ReactElement } from 'react';
import { useWorked } from '../../../state/features/worked';
import { WithFault, type FaultProps } from '../../test/WithFault';
import { WorkedAid } from '../shared/WorkedAid';
import { AlgorithmChoice } from './AlgorithmChoice';
import { AllThree } from './AllThree';
import { Watched } from './Watched';
import { YourMove } from './YourMove';

export default function Generation(): ReactElement {
  return <WithFault View={OfFault} />;
}

function OfFault({ design: { circuit }, fault }: FaultProps): ReactElement {
  const [name, isOwnMove] = [
    useWorked(({ algorithm }) => algorithm),
    useWorked((worked) => worked.isOwnMove),
  ];
  if (isOwnMove && name !== 'all') return <YourMove key={name} {...{ circuit, fault, name }} />;
  return (
    <WorkedAid tools={<AlgorithmChoice />}>
      <WorkedAid aid="podem" tools={<AlgorithmChoice />}>
        {name === 'all' ? (
          <AllThree {...{ circuit, fault }} />
        ) : (
          <Watched key={name} {...{ circuit, fault, name }} />
        )}
      </WorkedAid>
    </WorkedAid>
  );
}
