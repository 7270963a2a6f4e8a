import pg from 'pg';

const SUBJECTS = {
  billing: 'charges coupons credit_notes disputes invoice_lines invoices payments payouts refunds subscriptions',
  inventory: 'bins deliveries pick_lists prices products purchases shipments stock_counts suppliers transfers',
  sales: 'carts customers discounts leads order_items orders quotes returns reviews visits',
  support: 'agents articles calls chats comments escalations ratings surveys tags tickets',
};

/** Spreadsheets that someone has loaded, with names that only quoting gets through SQL. */
const UPLOADS = ['50% sale', "O'Brien's leads", 'Price list', 'Q4 "final" forecast'];

const count = (length: number, first: number) => Array.from({ length }, (_, index) => first + index);

const MONTHS = count(4, 2022).flatMap((year) => count(12, 1).map((month) => `${year}_${`${month}`.padStart(2, '0')}`));
const withMonths = (subject: string) => [subject, ...MONTHS.map((month) => `${subject}_${month}`)];

/** 2,000 tables: 490 in each of four schemas, and 40 uploads. */
const SCHEMAS = [
  ...Object.entries(SUBJECTS).map(([name, subjects]) => ({ name, tables: subjects.split(' ').flatMap(withMonths) })),
  { name: 'uploads', tables: UPLOADS.flatMap((title) => count(10, 2016).map((year) => `${title} ${year}`)) },
];

const createTable = (schema: string, table: string, rows: number) =>
  `CREATE TABLE ${schema}.${pg.escapeIdentifier(table)} AS
   SELECT id, date '2022-01-01' + id AS created_on, id * 37 % 1000 AS amount FROM generate_series(1, ${rows}) AS id`;

/** Fills an empty database, and makes a role that may read it. It is one transaction, so all or nothing is there. */
export async function seed(client: pg.Client, reader: string): Promise<void> {
  const { rowCount: isSeeded } = await client.query('SELECT FROM pg_roles WHERE rolname = $1', [reader]);
  if (isSeeded) return;
  const role = pg.escapeIdentifier(reader);
  const statements = SCHEMAS.flatMap(({ name, tables }) => [
    `CREATE SCHEMA ${name}`,
    ...tables.map((table, index) => createTable(name, table, 20 + ((index * 37) % 160))),
    `GRANT USAGE ON SCHEMA ${name} TO ${role}`,
    `GRANT SELECT ON ALL TABLES IN SCHEMA ${name} TO ${role}`,
  ]);
  await client.query([`CREATE ROLE ${role} LOGIN`, ...statements].join(';'));
}
