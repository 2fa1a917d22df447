/** "SLEW" in ASCII, in the database's header. */
export const APPLICATION_ID = 0x534c4557;

/**
 * Entry n - 1 takes a file from format n - 1 to format n. A released entry never changes, as files are checked against
 * the tables that it makes. A table with a `run_id` column is copied and deleted with its run.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    note TEXT NOT NULL,
    document TEXT NOT NULL
  ) STRICT;

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    scenario_id INTEGER NOT NULL REFERENCES scenarios (id) ON DELETE CASCADE,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    note TEXT NOT NULL,
    created_at TEXT NOT NULL,
    product_version TEXT NOT NULL,
    compute_ms REAL NOT NULL,
    sweep TEXT,
    summary TEXT NOT NULL,
    scenario TEXT NOT NULL
  ) STRICT;

  CREATE INDEX runs_by_scenario ON runs (scenario_id);

  CREATE TABLE results (
    run_id INTEGER PRIMARY KEY REFERENCES runs (id) ON DELETE CASCADE,
    crc32 INTEGER NOT NULL,
    data BLOB NOT NULL
  ) STRICT;

  CREATE TABLE campaign_members (
    run_id INTEGER NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
    member INTEGER NOT NULL,
    figures BLOB NOT NULL,
    drawn BLOB NOT NULL,
    failure TEXT,
    PRIMARY KEY (run_id, member)
  ) STRICT;

  CREATE TABLE campaign_signals (
    run_id INTEGER NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
    signal TEXT NOT NULL,
    member INTEGER NOT NULL,
    samples BLOB NOT NULL,
    PRIMARY KEY (run_id, signal, member)
  ) STRICT;
  `,
  `
  ALTER TABLE scenarios ADD COLUMN digest TEXT;
  CREATE INDEX scenarios_by_digest ON scenarios (digest);

  ALTER TABLE runs ADD COLUMN flown_plan TEXT;
  ALTER TABLE runs ADD COLUMN replay_of TEXT;
  ALTER TABLE runs ADD COLUMN display TEXT;

  ALTER TABLE campaign_members ADD COLUMN verdict BLOB;

  CREATE TABLE result_parts (
    run_id INTEGER NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
    array INTEGER NOT NULL,
    part INTEGER NOT NULL,
    crc32 INTEGER NOT NULL,
    data BLOB NOT NULL,
    PRIMARY KEY (run_id, array, part)
  ) STRICT;

  CREATE TABLE unfinished_runs (
    id INTEGER PRIMARY KEY REFERENCES runs (id) ON DELETE CASCADE
  ) STRICT;

  -- Format 1 knew a replay only by its name, "Campaign 1, run 7".
  UPDATE runs SET replay_of = (
    SELECT json_object('campaignId', id, 'member', member)
    FROM (
      SELECT campaigns.id, campaigns.name, CAST(substr(runs.name, length(campaigns.name) + 7) AS INTEGER) AS member
      FROM runs AS campaigns
      WHERE campaigns.kind = 'campaign' AND campaigns.scenario_id = runs.scenario_id AND campaigns.id < runs.id
    )
    WHERE member BETWEEN 0 AND 99999 AND runs.name = name || ', run ' || member
    ORDER BY id DESC
  )
  WHERE kind = 'simulation';
  `,
];
