import { type FlowStore, memoryStore } from 'fieldwright/flow';
import { postgresStore } from 'fieldwright/flow/postgres';
import { sqliteStore } from 'fieldwright/flow/sqlite';

/** Opens `memory`, a PostgreSQL URL or the path of a SQLite file. */
export async function openStore(location: string, options?: { key?: string | string[] }): Promise<FlowStore> {
  if (location === 'memory') return memoryStore(options);
  return location.startsWith('postgres:') ? postgresStore(location, options) : sqliteStore(location, options);
}
