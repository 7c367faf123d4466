-- What format 2 adds to format 1.

-- `layout`, for a register whose records are not in CM/10's.
CREATE TABLE setting (name TEXT PRIMARY KEY, value BLOB NOT NULL) STRICT;

ALTER TABLE entry ADD COLUMN relaxed TEXT;  -- the rules that were silenced or softened
ALTER TABLE entry ADD COLUMN terms TEXT;    -- a hash of the reading options and rule settings
ALTER TABLE entry ADD COLUMN checksum INTEGER;

-- A hash of what never changes in the row, plus `until`.
ALTER TABLE version ADD COLUMN checksum INTEGER;
ALTER TABLE unreadable ADD COLUMN checksum INTEGER;

-- Keys that have no column in `version`.
CREATE TABLE alias (
    kind TEXT NOT NULL,  -- mmsi: held other than as field 4; epirb: a further beacon; damaged: field 4 is no MMSI
    key TEXT NOT NULL,
    version INTEGER NOT NULL,
    PRIMARY KEY (kind, key, version)
) STRICT, WITHOUT ROWID;

-- By how many stations each entry changed an administration's count. An unknown administration is ''.
CREATE TABLE headcount (
    entry INTEGER NOT NULL,
    administration TEXT NOT NULL,
    change INTEGER NOT NULL,
    PRIMARY KEY (entry, administration)
) STRICT, WITHOUT ROWID;

-- What the entries that were taken back had done.
CREATE TABLE undone (
    entry INTEGER NOT NULL,
    change TEXT NOT NULL,  -- added, modified, suppressed
    mmsi TEXT,
    call_sign TEXT,
    number TEXT,
    name TEXT,
    line TEXT NOT NULL,
    checksum INTEGER NOT NULL  -- of the line
) STRICT;
CREATE INDEX undone_mmsi ON undone (mmsi);
