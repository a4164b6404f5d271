import { shellQuote } from '../../base/text';
import { platformsNamedBy, splitWords } from '../../dsm/platforms/arch';
import { isCpu } from '../../dsm/platforms/cpus';
import { writeInfo } from '../../dsm/info/info';
import { findInfoKey } from '../../dsm/info/info-keys';
import { NOARCH } from '../../dsm/target';
import type { Plan } from '../../plan/plan';

type Pair = readonly [key: string, value: string];

/** The toolkit adds these itself, or they would be stale. */
const PACKING_KEYS = ['checksum', 'extractsize', 'toolkit_version', 'create_time'];

/** pkg_dump_info collapses runs of spaces and leaves quotes bare, and an unknown key could be named PATH. */
function canBeVariable([key, value]: Pair): boolean {
  return !!findInfoKey(key) && !/\s\s|[^\S ]|["\p{Cc}]/u.test(value);
}

function assignments(pairs: readonly Pair[]): string[] {
  const variables = pairs.filter(canBeVariable);
  const lines = pairs.filter((pair) => !canBeVariable(pair));
  return [
    ...variables.map(([key, value]) => `${key}=${shellQuote(value)}`),
    ...(variables.length ? [`INFO_KEYS+=(${variables.map(([key]) => key).join(' ')})`] : []),
    ...lines.map((pair) => `INFO_LINES+=(${shellQuote(writeInfo(new Map([pair])).trimEnd())})`),
  ];
}

/** The chroots that a plan's build is for. */
function platformPattern({ info, target }: Plan): string {
  if (target.cpu === NOARCH) return '*';
  const arch = info.get('arch') || target.cpu;
  const names = [...platformsNamedBy(arch).map(({ name }) => name), ...splitWords(arch)];
  return [...new Set(names)].map(shellQuote).join(' | ');
}

/** `case` takes the first match, so a platform comes before its CPU, and any CPU last. */
function generality({ target: { cpu } }: Plan): number {
  return cpu === NOARCH ? 2 : Number(isCpu(cpu));
}

/** One of the plans is for any CPU, and is a build of its own only if `buildsNoarch`. */
export function infoScript(plans: readonly Plan[], buildsNoarch: boolean): string {
  const pairsOf = ({ info }: Plan) => [...info].filter(([key]) => !PACKING_KEYS.includes(key));
  const isShared = ([key, value]: Pair) => plans.every(({ info }) => info.get(key) === value);
  const branches = plans
    .toSorted((a, b) => generality(a) - generality(b))
    .map((plan) => {
      const { cpu } = plan.target;
      const own = assignments(pairsOf(plan).filter((pair) => !isShared(pair)));
      const readyMade = cpu !== NOARCH || buildsNoarch ? 'yes' : 'no';
      const lines = [`LAYER=${cpu} HAS_PROGRAMS=${readyMade}`, ...own, ';;'];
      return `${platformPattern(plan)})\n${lines.map((line) => `\t${line}\n`).join('')}`;
    });

  return `#!/bin/bash
# shellcheck disable=SC2016,SC2034,SC2221,SC2222
. /pkgscripts/include/pkg_util.sh
PROJECT=$(dirname "\${BASH_SOURCE[0]}")
. "$PROJECT/recipe.sh"

# INFO_KEYS lists the variables that go into INFO. INFO_LINES holds whole lines, written as they are.
INFO_KEYS=()
INFO_LINES=()

${assignments(plans.slice(0, 1).flatMap(pairsOf).filter(isShared)).join('\n')}

# LAYER names the folder in parts/ that is laid over parts/all. The first match wins.
PLATFORM=$(pkg_get_platform)
case "$PLATFORM" in
${branches.join('')}esac

case "$RECIPE" in
none) ;;
kernel-module) arch=$PLATFORM ;;
*) arch=$(pkg_get_platform_family) || arch=$PLATFORM ;;
esac

# pkg_dump_info prints only the keys that its toolkit knows, so the others are added after it.
print_info() {
	local known key
	known=$(set -f && pkg_dump_info)
	printf '%s\\n' "$known"
	for key in "\${INFO_KEYS[@]}"; do
		grep -q "^$key=" <<<"$known" || printf '%s="%s"\\n' "$key" "\${!key}"
	done
	for key in "\${INFO_LINES[@]}"; do printf '%s\\n' "$key"; done
}

if [ "\${BASH_SOURCE[0]}" = "$0" ]; then print_info; fi
`;
}
