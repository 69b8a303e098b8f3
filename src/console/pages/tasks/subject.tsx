// The part of a task's form that says what to measure, and when.
import type { Schemas } from '../../../client/index.js';
import { CheckField, LongTextField, NumberField, TextField } from '../../ui/fields.js';
import { Card } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { WeeklyField } from '../../ui/weekly-field.js';

const SENSORS = ['noise', 'pm25', 'pm10', 'no2', 'co2', 'temperature', 'humidity'];
const UNITS = ['dB(A)', 'µg/m³', 'ppm', '°C', '%'];

export function Subject({
  round,
  task,
}: {
  round: Schemas['Round'];
  task?: Schemas['Task'];
}): View {
  return (
    <Card title="What to measure">
      <TextField name="title" label="Title" required initial={task?.title} />
      <div class="row tight">
        <TextField
          name="sensor"
          label="Sensor"
          required
          suggestions={SENSORS}
          initial={task?.sensor}
        />
        <TextField name="unit" label="Unit" suggestions={UNITS} initial={task?.unit} />
        <NumberField
          name="intervalSeconds"
          label="A reading every"
          unit="seconds"
          required
          min={1}
          initial={task?.intervalSeconds ?? 60}
        />
      </div>
      <CheckField
        name="browserSensing"
        label="Allow sensing in a phone's browser"
        hint="For noise only. Such microphones are uncalibrated."
        initial={task?.browserSensing}
      />
      <WeeklyField
        name="hours"
        label="When you want readings"
        hint="With no stretch, in the round's whole window."
        round={round}
        initial={task?.hours}
      />
      <CheckField
        name="staggered"
        label="Spread the team over the whole time"
        hint="Each worker gets a part of her own, as evenly as their free times allow."
        initial={task?.staggered ?? true}
      />
      <details>
        <summary>Instructions and limits</summary>
        <div class="stack">
          <LongTextField
            name="description"
            label="Instructions for workers"
            initial={task?.description}
          />
          <div class="row tight">
            <NumberField name="minValue" label="Lowest valid value" initial={task?.minValue} />
            <NumberField name="maxValue" label="Highest valid value" initial={task?.maxValue} />
          </div>
        </div>
      </details>
    </Card>
  );
}
