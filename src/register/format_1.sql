-- The tables of format 1. Every register starts as this, and the later formats' files bring it up to date.

-- The log. A load or a publish is an edition.
CREATE TABLE entry (
    id INTEGER PRIMARY KEY,
    date TEXT NOT NULL,
    kind TEXT NOT NULL,     -- load, ingest, publish, undo
    outcome TEXT NOT NULL,  -- published, applied, rejected, undone
    file TEXT,
    sender TEXT,
    account TEXT,
    sha256 TEXT,
    added INTEGER NOT NULL,
    modified INTEGER NOT NULL,
    suppressed INTEGER NOT NULL,
    rejected INTEGER NOT NULL,
    stations INTEGER NOT NULL,       -- how many there are after it
    first_version INTEGER NOT NULL,  -- the id that its first version has or would have
    undoes INTEGER REFERENCES entry
) STRICT;

-- The bytes of each submission.
CREATE TABLE submission_part (
    entry INTEGER NOT NULL REFERENCES entry,
    part INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    UNIQUE (entry, part)
) STRICT;

-- A station's record from one entry up to another. The columns from `mmsi` on are its values as they are compared.
CREATE TABLE version (
    id INTEGER PRIMARY KEY,
    first INTEGER,  -- the ship's first version, unless this is it
    since INTEGER NOT NULL,
    until INTEGER,
    mmsi TEXT,
    call_sign TEXT,
    former_call_sign TEXT,
    number TEXT,
    epirb TEXT,  -- unless it is the MMSI
    administration TEXT,
    name INTEGER,
    former_name INTEGER,
    line TEXT NOT NULL
) STRICT;

CREATE TABLE name (id INTEGER PRIMARY KEY, text TEXT NOT NULL UNIQUE) STRICT;
CREATE VIRTUAL TABLE name_part USING fts5(text, content = 'name', content_rowid = 'id', tokenize = 'trigram', columnsize = 0, detail = none);

CREATE TABLE inmarsat (
    first INTEGER NOT NULL,
    version INTEGER NOT NULL,
    last INTEGER NOT NULL,
    PRIMARY KEY (first, version, last)
) STRICT, WITHOUT ROWID;

-- Lines of a loaded edition that cannot be split into fields.
CREATE TABLE unreadable (since INTEGER NOT NULL, until INTEGER, line TEXT NOT NULL, cause TEXT NOT NULL) STRICT;

CREATE TABLE account (
    name TEXT PRIMARY KEY COLLATE NOCASE,
    administration TEXT NOT NULL,
    role TEXT NOT NULL,  -- administration, rescue-centre
    password_hash TEXT NOT NULL
) STRICT;
