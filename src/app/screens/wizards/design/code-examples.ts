import type { CodeCompletion } from '../../../ui/CodeEditor';

export interface CodeExample {
  readonly label: string;
  readonly code: string;
}

const body = (...lines: string[]) => `{\n${lines.map((line) => `  ${line}\n`).join('')}}`;
const other = (key: string) => `arguments[2].getComponent('${key}')`;

/** `keys` are those of the other fields in the step. */
export function validatorExamples(isTickable: boolean, keys: readonly string[]): CodeExample[] {
  if (isTickable) {
    return [
      { label: 'Must be ticked', code: body("return arguments[0] || 'Tick this to go on.';") },
      ...keys.flatMap((key) => [
        {
          label: `Enable ${key} when ticked`,
          code: body(`${other(key)}.setDisabled(!arguments[0]);`, 'return true;'),
        },
        {
          label: `Show ${key} when ticked`,
          code: body(`${other(key)}.setVisible(arguments[0]);`, 'return true;'),
        },
      ]),
    ];
  }
  return [
    {
      label: 'A number in a range',
      code: body(
        'var number = Number(arguments[0]);',
        "return (number >= 1 && number <= 100) || 'Enter a number from 1 to 100.';",
      ),
    },
    ...keys.map((key) => ({
      label: `Must equal ${key}`,
      code: body(`return arguments[0] === ${other(key)}.getValue() || 'The two do not match.';`),
    })),
  ];
}

/** `ticks` are the checkboxes and radio buttons of earlier steps. Published wizards skip a step this way. */
export function hookExamples(
  ticks: readonly { key: string; step: number }[],
  index: number,
): CodeExample[] {
  return [
    { label: 'Write to the console', code: body('console.log(arguments[0].headline);') },
    ...ticks.map(({ key, step }) => ({
      label: `Skip this step unless ${key} is ticked`,
      code: body(
        'var step = arguments[0];',
        'var dialog = step.owner;',
        `var box = dialog.getStep(dialog.customuiIds[${step}]).getComponent('${key}');`,
        'if (!box.checked) {',
        `  dialog.goBack(dialog.customuiIds[${index - 1}]);`,
        '  dialog.goNext(step.nextId);',
        '}',
      ),
    })),
  ];
}

const MEMBERS = {
  step: 'getComponent getNext headline itemId nextId owner ownerCt items',
  field:
    'getValue setValue checked rawValue hidden setDisabled setVisible setReadOnly previousSibling',
  dialog: 'customuiIds getStep goBack goNext',
};

export const MEMBER_COMPLETIONS: readonly CodeCompletion[] = Object.entries(MEMBERS).flatMap(
  ([owner, names]) => names.split(' ').map((label) => ({ label, detail: `of a ${owner}` })),
);
