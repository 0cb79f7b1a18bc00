// Debian's description of a package, as a .deb holds it and as apt-cache prints it.

export interface Control {
  readonly name: string;
  readonly version?: string;
  readonly depends: readonly string[];
  readonly provides: readonly string[];
  /** An old name that is kept only to bring in the package that it depends on. */
  readonly isTransitional: boolean;
}

const PACKAGE_NAME = /^[a-z\d][a-z\d+.-]+$/;

/** Reads paragraphs of `Field: value` lines, leaving out any that does not name a package properly. */
export function parseControl(text: string): Control[] {
  const paragraphs = text.replace(/\n[ \t]+/g, ' ').split(/\n{2,}/);
  return paragraphs.map(parseParagraph).filter(({ name }) => PACKAGE_NAME.test(name));
}

function parseParagraph(paragraph: string): Control {
  const field = (name: string): string | undefined => new RegExp(`^${name}:(.*)`, 'im').exec(paragraph)?.[1].trim();
  const packagesIn = (name: string): string[] =>
    (field(name) ?? '')
      .split(/[,|]/)
      .map((relation) => relation.trim().split(/[\s(:]/)[0])
      .filter((other) => PACKAGE_NAME.test(other));
  return {
    name: field('Package') ?? '',
    version: field('Version'),
    depends: packagesIn('Depends'),
    provides: packagesIn('Provides'),
    isTransitional: field('Section')?.endsWith('oldlibs') || /^transitional/i.test(field('Description(?:-en)?') ?? ''),
  };
}
