-- What format 3 adds to format 2. A further change needs a further file, and a step in `migrate.rs`.

-- A reservation is open until it is released, or until a version later than `after_entry` has its number.
-- Undoing that version's entry therefore opens it again.
CREATE TABLE reservation (
    id INTEGER PRIMARY KEY,
    mmsi TEXT NOT NULL,
    date TEXT NOT NULL,
    reserved_by TEXT NOT NULL,
    purpose TEXT NOT NULL,
    after_entry INTEGER NOT NULL,
    is_released INTEGER NOT NULL,
    checksum INTEGER NOT NULL
) STRICT;

-- Further kinds of entry are erase, migrate and tables, and further outcomes are unreadable and repeated.
ALTER TABLE entry ADD COLUMN reason TEXT;      -- of an erasure
ALTER TABLE entry ADD COLUMN note TEXT;        -- what it erased
ALTER TABLE entry ADD COLUMN arrived_at TEXT;  -- a file's modification time in an inbox
ALTER TABLE entry ADD COLUMN is_dropped INTEGER NOT NULL DEFAULT 0;  -- its bytes are not kept

-- JSON in gzip, as `receipt.rs` describes it.
CREATE TABLE receipt (entry INTEGER PRIMARY KEY REFERENCES entry, bytes BLOB NOT NULL) STRICT;

-- How many records a submission had from each administration.
CREATE TABLE sent (
    entry INTEGER NOT NULL,
    administration TEXT NOT NULL,
    records INTEGER NOT NULL,
    rejected INTEGER NOT NULL,
    PRIMARY KEY (entry, administration)
) STRICT, WITHOUT ROWID;

-- Further settings:
--   symbols.csv and the other reference tables that replace the built-in ones
--   changed_by       the last entry that changed the layout or the tables
--   had_cm10_ending  records may be shifted as they are in CM/10's layout, though the present one ends otherwise
--   first_version    no later version has a lower id, after a restore
--   unswept          erased values may still stand in free pages

-- Each way to say a name, by the key of its sound.
CREATE TABLE sound (
    key INTEGER NOT NULL,
    name INTEGER NOT NULL,
    words TEXT NOT NULL,
    lacks_type INTEGER NOT NULL,
    PRIMARY KEY (key, name, words)
) STRICT, WITHOUT ROWID;
