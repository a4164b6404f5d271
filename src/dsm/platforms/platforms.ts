import type { Cpu } from './cpus';

export interface Platform {
  readonly name: string;
  /** The kind of program that it runs, which is not always Synology's family of that name. */
  readonly cpu: Cpu;
  /** The first and last DSM series with a toolchain. Single models may start later or stop earlier. */
  readonly firstDsm: string;
  readonly lastDsm: string;
  readonly chip: string;
  readonly models: readonly string[];
}

/** Platforms that reach this series are taken to run later ones too. */
export const NEWEST_KNOWN_DSM = '7.3';

// prettier-ignore
const ROWS: [string, Cpu, string, string, string, string][] = [
  ['x86', 'x86_64', '6.0', '6.2', 'Intel Atom D400, D500', 'DS710+ DS712+ DS411+ DS411+II DS1010+ DS1511+ DS2411+ RS810+ RS810RP+ RS2211+ RS2211RP+'],
  ['cedarview', 'x86_64', '6.0', '7.1', 'Intel Atom D2700', 'DS412+ DS713+ DS1512+ DS1513+ DS1812+ DS1813+ DS2413+ RS812+ RS812RP+ RS814+ RS814RP+ RS2212+ RS2212RP+ RS2414+ RS2414RP+'],
  ['bromolow', 'x86_64', '6.0', '7.3', 'Intel Xeon, Core i3', 'DS3611xs DS3612xs DS3615xs RC18015xs+ RS3411xs RS3411RPxs RS3412xs RS3412RPxs RS3413xs+ RS3614xs RS3614RPxs RS3614xs+ RS3617xs RS10613xs+ RS18016xs+'],
  ['avoton', 'x86_64', '6.0', '7.3', 'Intel Atom C2000', 'DS415+ DS1515+ DS1517+ DS1815+ DS1817+ DS2415+ RS815+ RS815RP+ RS818+ RS818RP+ RS1219+ RS2416+ RS2416RP+'],
  ['braswell', 'x86_64', '6.0', '7.3', 'Intel Braswell', 'DS216+ DS216+II DS416play DS716+ DS716+II DS916+'],
  ['broadwell', 'x86_64', '6.0', '7.3', 'Intel Xeon D', 'DS3617xs DS3617xsII FS2017 FS3400 RS3617RPxs RS3617xs+ RS3618xs RS4017xs+ RS18017xs+'],
  ['grantley', 'x86_64', '6.0', '7.3', 'Intel Xeon', 'FS3017'],
  ['dockerx64', 'x86_64', '6.1', '6.2', 'Virtual', 'DockerDSM'],
  ['kvmx64', 'x86_64', '6.1', '7.3', 'Virtual', 'VirtualDSM'],
  ['apollolake', 'x86_64', '6.1', '7.3', 'Intel Apollo Lake', 'DS218+ DS418play DS620slim DS718+ DS918+ DS1019+'],
  ['denverton', 'x86_64', '6.1', '7.3', 'Intel Atom C3000', 'DS1618+ DS1819+ DS2419+ DS2419+II DVA3219 DVA3221 RS820+ RS820RP+ RS2418+ RS2418RP+ RS2818RP+'],
  ['broadwellnk', 'x86_64', '6.2', '7.3', 'Intel Xeon D', 'DS1621xs+ DS3018xs DS3622xs+ FS1018 FS3600 RS1619xs+ RS3621RPxs RS3621xs+ RS4021xs+ SA3400 SA3600'],
  ['broadwellntbap', 'x86_64', '6.2', '7.3', 'Intel Xeon D, two controllers', 'SA3200D SA3400D'],
  ['purley', 'x86_64', '6.2', '7.3', 'Intel Xeon', 'FS6400 HD6500'],
  ['geminilake', 'x86_64', '6.2', '7.3', 'Intel Gemini Lake', 'DS220+ DS224+ DS420+ DS423+ DS720+ DS920+ DS1520+ DVA1622'],
  ['v1000', 'x86_64', '6.2', '7.3', 'AMD Ryzen V1000', 'DS1621+ DS1821+ DS1823xs+ DS2422+ FS2500 RS822+ RS822RP+ RS1221+ RS1221RP+ RS2421+ RS2421RP+ RS2423+ RS2423RP+ RS2821RP+'],
  ['r1000', 'x86_64', '7.1', '7.3', 'AMD Ryzen R1600', 'DS723+ DS923+ DS1522+ RS422+'],
  ['broadwellnkv2', 'x86_64', '7.1', '7.3', 'Intel Xeon D', 'FS3410 SA3410 SA3610'],
  ['epyc7002', 'x86_64', '7.1', '7.3', 'AMD EPYC', 'SA6400'],
  ['geminilakenk', 'x86_64', '7.2', '7.3', 'Intel Gemini Lake', 'DS225+ DS425+'],
  ['v1000nk', 'x86_64', '7.2', '7.3', 'AMD Ryzen V1000', 'DS925+ DS1525+ DS1825+ RS2825RP+'],
  ['r1000nk', 'x86_64', '7.2', '7.3', 'AMD Ryzen R1600', 'DS725+'],
  ['evansport', 'i686', '6.0', '7.1', 'Intel Atom CE5300', 'DS214play DS415play'],
  ['rtd1296', 'armv8', '6.1', '7.3', 'Realtek RTD1296', 'DS118 DS218 DS218play DS220j DS418 DS418j DS420j RS819'],
  ['armada37xx', 'armv8', '6.2', '7.3', 'Marvell Armada 3700', 'DS119j DS120j'],
  ['rtd1619b', 'armv8', '7.1', '7.3', 'Realtek RTD1619B', 'DS124 DS223 DS223j DS423'],
  ['alpine', 'armv7', '6.0', '7.3', 'Annapurna AL-314, AL-514', 'DS715 DS1515 DS1517 DS1817 DS2015xs'],
  ['alpine4k', 'armv7', '6.0', '7.3', 'Annapurna AL-212', 'DS215+ DS416'],
  ['armada370', 'armv7', '6.0', '7.1', 'Marvell Armada 370', 'DS114 DS115j DS213j DS214se DS216se DS414slim EDS14 RS214'],
  ['armada375', 'armv7', '6.0', '7.1', 'Marvell Armada 375', 'DS115 DS215j'],
  ['armada38x', 'armv7', '6.0', '7.3', 'Marvell Armada 385, 388', 'DS116 DS216 DS216j DS218j DS416j DS416slim DS419slim RS217 RS816'],
  ['armadaxp', 'armv7', '6.0', '7.1', 'Marvell Armada XP', 'DS214 DS214+ DS414 RS814 RS815'],
  ['comcerto2k', 'armv7', '6.0', '7.1', 'Comcerto C2000', 'DS414j'],
  ['monaco', 'armv7', '6.0', '7.3', 'STM STiH412', 'DS216play'],
  ['hi3535', 'armv5', '6.1', '6.2', 'HiSilicon Hi3535', 'NVR216 NVR1218 VS360HD'],
  ['88f6281', 'armv5', '6.0', '6.2', 'Marvell Kirkwood', 'DS111 DS112 DS112+ DS112j DS211 DS211+ DS211j DS212 DS212+ DS212j DS213 DS213air DS411 DS411j DS411slim DS413j RS212 RS411 RS812'],
  ['qoriq', 'ppc', '6.0', '6.2', 'Freescale QorIQ', 'DS213+ DS413'],
];

export const PLATFORMS: readonly Platform[] = ROWS.map(
  ([name, cpu, firstDsm, lastDsm, chip, models]) => {
    return { name, cpu, firstDsm, lastDsm, chip, models: models.split(' ') };
  },
);

/** Names that are valid in `arch`, but have no DSM 6 or 7 model that we know of. */
export const OTHER_PLATFORM_NAMES = (
  'broadwellntb coffeelake skylaked rtd1619 kvmcloud icelaked 88f6282 628x ppc853x ppc854x ' +
  'ppc824x powerpc northstarplus ipq806x dakota hawkeye cypress'
).split(' ');

export function findPlatform(name: string): Platform | undefined {
  return PLATFORMS.find((platform) => platform.name === name);
}
