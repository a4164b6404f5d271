import SwapHorizRounded from '@mui/icons-material/SwapHorizRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { formatSize } from '../../../base/bytes';
import { plural } from '../../../base/text';
import { cpuLabel } from '../../../dsm/platforms/cpus';
import { setModes } from '../../../project/file-edits';
import { layerLabel, parseLayer } from '../../../project/layers';
import { rootFinder, splitPayloadPath } from '../../../project/payload-paths';
import { isExecutable, isLibraryName, isRunnable } from '../../../project/detect/programs';
import { problemOf, useFileFindings, withKeys } from '../../store/findings';
import { editProject, useDocument } from '../../store/project-store';
import { ProblemLine, type FieldProblem } from '../../ui/Field';
import { Panel } from '../../ui/Panel';
import { PickButton } from '../../ui/PickButton';
import type { Command } from './commands';
import { moveToOwnCpu, replaceContent } from './edits';
import { isLayer, type Item } from './payload-index';
import type { Program, Programs } from './use-programs';

function reachOf(layer: string): string {
  const { cpu, dsm } = parseLayer(layer) ?? {};
  if (!cpu && !dsm) return 'These files go into every build.';
  return `These files go only into the builds for ${layerLabel(layer)}, in place of shared files with the same path.`;
}

function kindInWords({ node }: Item, program: Program | undefined): string {
  if (node.type === 'link') return `Link to ${node.target}`;
  if (program?.kind === 'program') return `Program for ${cpuLabel(program.cpu)}`;
  return program?.kind === 'script' ? 'Script' : 'File';
}

function summaryOf(items: readonly Item[], program: Program | undefined): string {
  const rootOf = rootFinder(items.filter((item) => item.children).map(({ path }) => path));
  const outermost = items.filter(({ path }) => (rootOf(path) ?? path) === path);
  const total = (key: 'size' | 'fileCount') => outermost.reduce((sum, item) => sum + item[key], 0);
  const [only] = items.length === 1 ? items : [];
  const what =
    only && !only.children ? kindInWords(only, program) : plural(total('fileCount'), 'file');
  return only?.node.type === 'link' ? what : `${what} · ${formatSize(total('size'))}`;
}

function ownProblem(
  { path, name, node }: Item,
  program: Program | undefined,
): FieldProblem | undefined {
  if (program?.problem) {
    const fix =
      program.kind === 'program'
        ? {
            label: `Move to ${cpuLabel(program.cpu)}`,
            apply: () => moveToOwnCpu(path, program.cpu),
          }
        : undefined;
    return { severity: 'warning', message: program.problem, fix };
  }
  if (node.type !== 'file' || !isRunnable(program) || isExecutable(node) || isLibraryName(path))
    return undefined;
  const apply = () =>
    editProject(`make ${name} executable`, (project) =>
      setModes(project, [path], { file: node.mode | 0o111 }),
    );
  return {
    severity: 'note',
    message: 'It cannot be run as it is.',
    fix: { label: 'Make it executable', apply },
  };
}

function Findings({ path }: { path: string }) {
  return withKeys(useFileFindings(path)).map(([key, finding]) => (
    <ProblemLine key={key} problem={problemOf(finding)} />
  ));
}

interface Props {
  items: readonly Item[];
  programs: Programs;
  commands: readonly Command[];
}

export function SelectionPanel({ items, programs, commands }: Props) {
  const packageId = useDocument(({ info }) => info.package);
  const installed = `/var/packages/${packageId}/target`;
  if (items.length === 0) {
    return (
      <Panel
        title="Selection"
        help={
          <Box sx={{ overflowWrap: 'anywhere' }}>
            Select a file to edit, rename or move it. On the NAS, everything here lies under{' '}
            <code>{installed}</code>.
          </Box>
        }
      />
    );
  }

  const [only] = items.length === 1 ? items : [];
  const program = only && programs.byPath.get(only.path);
  const problem = only && ownProblem(only, program);
  const name = only && (isLayer(only) ? layerLabel(only.name) : only.name);
  const buttonLook = {
    size: 'small',
    color: 'inherit',
    sx: { justifyContent: 'start', px: 1 },
  } as const;
  return (
    <Panel title="Selection">
      <Box sx={{ overflowWrap: 'anywhere', mt: -1, display: 'grid', gap: 0.5 }}>
        <Typography variant="h3">{name ?? plural(items.length, 'item')}</Typography>
        <Typography variant="body2" sx={{ color: 'text.secondary' }}>
          {summaryOf(items, program)}
        </Typography>
        {only && (
          <Typography variant="body2" sx={{ color: 'text.secondary' }}>
            {isLayer(only) ? (
              reachOf(only.name)
            ) : (
              <code>{`${installed}/${splitPayloadPath(only.path).inside}`}</code>
            )}
          </Typography>
        )}
        {problem ? <ProblemLine problem={problem} /> : only && <Findings path={only.path} />}
      </Box>
      <Box
        sx={{
          display: 'grid',
          gridTemplateColumns: 'repeat(auto-fill, minmax(120px, 1fr))',
          m: -1,
        }}
      >
        {commands.map(({ label, Icon, run }) => (
          <Button key={label} {...buttonLook} startIcon={<Icon />} onClick={run}>
            {label}
          </Button>
        ))}
        {only?.node.type === 'file' && (
          <PickButton
            {...buttonLook}
            startIcon={<SwapHorizRounded />}
            onPick={(picked) => replaceContent(only.path, picked)}
          >
            Replace
          </PickButton>
        )}
      </Box>
    </Panel>
  );
}
