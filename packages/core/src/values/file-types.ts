// A browser asks the system for a file's type. That may know none, or have a name of its own for it.

const CERTIFICATE = ['application/x-x509-ca-cert', 'application/pkix-cert', 'application/x-pem-file'];
const JPEG = ['image/jpeg', 'image/pjpeg', 'image/jpg'];
const PKCS12 = ['application/x-pkcs12', 'application/pkcs12'];
const YAML = ['application/yaml', 'application/x-yaml', 'text/yaml', 'text/x-yaml'];
const OFFICE = 'application/vnd.openxmlformats-officedocument';

type TypesByExtension = Record<string, readonly string[]>;

/** All names of each type, the usual one first. */
const TEXT_TYPES: TypesByExtension = {
  cer: CERTIFICATE,
  conf: ['text/plain'],
  crt: CERTIFICATE,
  csv: ['text/csv', 'application/csv', 'text/x-csv', 'text/comma-separated-values'],
  ics: ['text/calendar'],
  ini: ['text/plain'],
  js: ['text/javascript', 'application/javascript', 'application/x-javascript'],
  json: ['application/json', 'text/json'],
  key: ['application/x-pem-file', 'application/pkcs8'],
  log: ['text/plain', 'text/x-log'],
  md: ['text/markdown', 'text/x-markdown'],
  pem: ['application/x-pem-file', 'application/x-x509-ca-cert', 'application/pem-certificate-chain'],
  sql: ['application/sql', 'text/x-sql'],
  svg: ['image/svg+xml'],
  toml: ['application/toml'],
  tsv: ['text/tab-separated-values'],
  txt: ['text/plain'],
  xml: ['application/xml', 'text/xml'],
  yaml: YAML,
  yml: YAML,
};

const TYPES: TypesByExtension = {
  ...TEXT_TYPES,
  avif: ['image/avif'],
  bmp: ['image/bmp', 'image/x-ms-bmp'],
  der: ['application/x-x509-ca-cert', 'application/pkix-cert'],
  docx: [`${OFFICE}.wordprocessingml.document`],
  gif: ['image/gif'],
  gz: ['application/gzip', 'application/x-gzip'],
  heic: ['image/heic', 'image/heif'],
  ico: ['image/vnd.microsoft.icon', 'image/x-icon'],
  jpeg: JPEG,
  jpg: JPEG,
  mp3: ['audio/mpeg', 'audio/mp3'],
  p12: PKCS12,
  pdf: ['application/pdf', 'application/x-pdf'],
  pfx: PKCS12,
  png: ['image/png', 'image/x-png'],
  wav: ['audio/wav', 'audio/x-wav', 'audio/wave'],
  webp: ['image/webp'],
  xls: ['application/vnd.ms-excel'],
  xlsx: [`${OFFICE}.spreadsheetml.sheet`],
  zip: ['application/zip', 'application/x-zip-compressed', 'application/x-zip'],
};

/** What is known of a file before it is read. */
export interface FileName {
  name: string;
  type: string;
}

const essenceOf = (type: string) => type.replace(/;.*/s, '').trim().toLowerCase();

/** Whether a reported type says nothing against the extension. With Excel installed, Windows calls a CSV file Excel's. */
const isVague = (type: string, extension: string) =>
  !type ||
  type === 'application/octet-stream' ||
  (type === 'text/plain' && Object.hasOwn(TEXT_TYPES, extension)) ||
  (type === 'application/vnd.ms-excel' && extension === 'csv');

/** The types that a file can be said to have, the reported one first. */
function typesOf({ name, type }: FileName): string[] {
  const reported = essenceOf(type);
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  const known = (Object.hasOwn(TYPES, extension) && TYPES[extension]) || [];
  const others = isVague(reported, extension) || known.includes(reported) ? known : [];
  return [reported, ...others].filter(Boolean);
}

const covers = (entry: string, type: string) =>
  entry.endsWith('/*') ? type.startsWith(entry.slice(0, -1)) : entry === type;

/** The entries of an `accept`, which is a list or a text with commas. */
export const acceptList = (accept: string | readonly string[] = []): string[] =>
  [accept]
    .flat()
    .flatMap((entries) => `${entries}`.split(','))
    .map(essenceOf)
    .filter(Boolean);

export const isAcceptEntry = (entry: string): boolean => /^(\.[^\s/*]+|[\w.+-]+\/([\w.+-]+|\*)|\*\/\*)$/.test(entry);

/** A file's type under the name that `accept` has for it. Undefined where the file is not accepted. */
export function acceptedType(file: FileName, accept: readonly string[] = []): string | undefined {
  const types = typesOf(file);
  const named = types.find((type) => accept.some((entry) => covers(entry, type)));
  if (named) return named;
  const name = file.name.toLowerCase();
  const isAccepted = accept.some((entry) => entry === '*/*' || (entry.startsWith('.') && name.endsWith(entry)));
  return isAccepted || !accept.length ? (types[0] ?? '') : undefined;
}
