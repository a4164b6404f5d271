/** The exported project's own instructions. */
export function readme(name: string, series: string, platforms: readonly string[]): string {
  const chroots = platforms.length > 0 ? platforms : ['PLATFORM'];
  const commands = chroots.flatMap((platform) => [
    `    sudo ./EnvDeploy -v ${series} -p ${platform}`,
    `    sudo ./PkgCreate.py -v ${series} -p ${platform} -c ${name}`,
  ]);
  return `# ${name}, for Synology's toolkit

This folder compiles and packs ${name} for DSM ${series} and later releases of that major version.
SPK Designer wrote it. Its scripts were tested against stand-ins for the toolkit's helpers, and were
not run in Synology's chroot.

## Build

You need 64-bit Linux, root, and several gigabytes for each platform. Put your source code in \`src/\`,
and this folder at \`toolkit/source/${name}\`. Then, in \`toolkit\`:

    git clone --branch DSM${series} https://github.com/SynologyOpenSource/pkgscripts-ng
    cd pkgscripts-ng
${commands.join('\n')}

The packages appear in \`toolkit/result_spk\`. Repeat the last two commands for any other platform.

## Recipes

| \`src/\` holds | Recipe | The package is for |
| --- | --- | --- |
| \`configure\` or \`configure.ac\` | \`recipes/autoconf.sh\` | The platform's CPU family |
| \`Kbuild\` or \`Makefile\` that sets \`obj-m\` | \`recipes/kernel-module.sh\` | That platform alone |
| Any other \`Makefile\` | \`recipes/make.sh\` | The platform's CPU family |
| None of these | None: \`parts/\` is packed as it is | The models chosen in SPK Designer |

To choose a recipe yourself, set \`RECIPE\` in \`recipe.sh\`. What it installs replaces any file of the
same name from \`parts/\`. Most ARMv7 platforms belong to no family, and need a build each.

## Files

| Path | Job |
| --- | --- |
| \`INFO.sh\` | The package's INFO values |
| \`SynoBuildConf/depends\` | The DSM release, and other projects that this one needs |
| \`SynoBuildConf/build\` | Compiles \`src/\` |
| \`SynoBuildConf/install\` | Gathers the files and packs them |
| \`parts/all\`, \`parts/<cpu>\` | In every package; in that CPU's. Any other CPU gets \`parts/noarch\` |
| \`parts/*/payload\` | What is installed on the NAS |
| \`parts/*/members\` | Scripts, icons, wizards and \`conf\` |
| \`parts/*/attributes.sh\` | Modes, links and empty folders |

If your unzip tool dropped the execute bits: \`chmod +x INFO.sh SynoBuildConf/build SynoBuildConf/install\`.
`;
}
