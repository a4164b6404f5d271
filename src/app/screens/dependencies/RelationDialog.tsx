import { useForm, useWatch, type FieldErrors } from 'react-hook-form';
import { WELL_KNOWN_PACKAGES, type VersionOperator } from '../../../dsm/conf/dependencies';
import { DSM_RELEASES } from '../../../dsm/versions';
import { relatedMajors, type Relation, type RelationKind } from '../../../project/conf/relations';
import { useDocument } from '../../store/project-store';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { FieldRow } from '../../ui/Field';
import { SelectInput, SuggestInput, TextInput } from '../../ui/inputs';
import { draftFaults, draftOf, OPERATOR_WORDS, relationOf, type Draft } from './relation-draft';

interface Props {
  title: string;
  kind: RelationKind;
  relation?: Relation;
  others: readonly Relation[];
  onSave: (relation: Relation) => void;
  onClose: () => void;
}

const operators = (...values: VersionOperator[]) =>
  values.map((value): { value: string; label: string } => ({
    value,
    label: OPERATOR_WORDS[value],
  }));

const MAJOR_CHOICES = [
  { value: '6 7', label: 'DSM 6 and 7' },
  { value: '6', label: 'DSM 6 only' },
  { value: '7', label: 'DSM 7 only' },
];

const DSM_VERSIONS = {
  suggestions: DSM_RELEASES.map(({ version }) => version),
  describe: (suggestion: string) =>
    DSM_RELEASES.find(({ version }) => version === suggestion)?.name,
  placeholder: 'Any',
};

export function RelationDialog({ title, kind, relation, others, onSave, onClose }: Props) {
  const built = relatedMajors(useDocument((whole) => whole));
  const { control, setValue, handleSubmit, formState } = useForm<Draft>({
    defaultValues: draftOf(relation, built),
    resolver(values) {
      const errors: FieldErrors<Draft> = {};
      for (const [name, message] of draftFaults(relationOf(values, relation), others)) {
        errors[name] ??= { type: 'validate', message };
      }
      return Object.keys(errors).length > 0 ? { values: {}, errors } : { values, errors: {} };
    },
  });
  const draft = useWatch({ control });

  function input(name: keyof Draft) {
    const message = formState.errors[name]?.message;
    return {
      value: draft[name] ?? '',
      onChange: (value: string) => setValue(name, value, { shouldValidate: formState.isSubmitted }),
      problem: message ? { severity: 'error' as const, message } : undefined,
    };
  }

  const save = handleSubmit((values) => {
    onSave(relationOf(values, relation));
    onClose();
  });

  return (
    <ConfirmDialog title={title} action="Save" onConfirm={save} onClose={onClose}>
      <SuggestInput
        {...input('name')}
        label="Package ID"
        help="As in that package's INFO, which may differ from its name in Package Center."
        suggestions={WELL_KNOWN_PACKAGES}
      />
      <FieldRow minWidth={140}>
        <SelectInput
          {...input('lowerOperator')}
          label="Its version is"
          choices={operators('>=', '>', '=')}
        />
        <TextInput {...input('lower')} label="Version" placeholder="Any" />
      </FieldRow>
      {draft.lowerOperator !== '=' && (
        <FieldRow minWidth={140}>
          <SelectInput
            {...input('upperOperator')}
            label="And it is"
            choices={operators('<=', '<')}
          />
          <TextInput {...input('upper')} label="Upper version" placeholder="Any" />
        </FieldRow>
      )}
      {built.length > 1 && (
        <SelectInput {...input('majors')} label="Applies to" choices={MAJOR_CHOICES} />
      )}
      {kind.file && (
        <FieldRow minWidth={140}>
          <SuggestInput {...input('oldestDsm')} {...DSM_VERSIONS} label="Only from DSM" />
          <SuggestInput {...input('newestDsm')} {...DSM_VERSIONS} label="Only up to DSM" />
        </FieldRow>
      )}
    </ConfirmDialog>
  );
}
