-- The ledger. Bursar inserts only postings. A trigger writes each posting's two entries and moves
-- the two balances, so no posting can fail to sum to zero, and no balance can move without one.

CREATE TABLE ledger_postings (
  seq         INTEGER PRIMARY KEY CHECK (seq > 0),
  id          TEXT NOT NULL UNIQUE,
  brand_id    INTEGER NOT NULL REFERENCES brands,
  kind        TEXT NOT NULL,
  from_kind   TEXT NOT NULL,
  from_holder TEXT NOT NULL,
  from_wallet TEXT NOT NULL,
  to_kind     TEXT NOT NULL,
  to_holder   TEXT NOT NULL,
  to_wallet   TEXT NOT NULL,
  amount      INTEGER NOT NULL CHECK (amount > 0),
  currency    TEXT NOT NULL,
  reference   TEXT,
  note        TEXT,
  actor       TEXT NOT NULL,
  created_at  TEXT NOT NULL,
  CHECK ((from_kind, from_holder, from_wallet) <> (to_kind, to_holder, to_wallet))
) STRICT;

CREATE TABLE ledger_accounts (
  seq      INTEGER PRIMARY KEY,
  brand_id INTEGER NOT NULL REFERENCES brands,
  kind     TEXT NOT NULL,
  holder   TEXT NOT NULL,
  wallet   TEXT NOT NULL,
  currency TEXT NOT NULL,
  balance  INTEGER NOT NULL DEFAULT 0,
  UNIQUE (brand_id, kind, holder, wallet, currency),
  CHECK (kind IN ('brand', 'agent') OR balance >= 0)
) STRICT;

CREATE TABLE ledger_entries (
  seq      INTEGER PRIMARY KEY CHECK (seq > 0),
  brand_id INTEGER NOT NULL,
  posting  INTEGER NOT NULL REFERENCES ledger_postings,
  account  INTEGER NOT NULL REFERENCES ledger_accounts,
  -- The account's, repeated for the indexes of the balance log.
  kind     TEXT NOT NULL,
  holder   TEXT NOT NULL,
  amount   INTEGER NOT NULL,
  -- The account's balance just after.
  balance  INTEGER NOT NULL
) STRICT;

CREATE INDEX ledger_entries_by_posting ON ledger_entries (posting);
CREATE INDEX ledger_entries_by_account ON ledger_entries (account);
CREATE INDEX ledger_entries_by_brand   ON ledger_entries (brand_id);
CREATE INDEX ledger_entries_by_kind    ON ledger_entries (brand_id, kind);
CREATE INDEX ledger_entries_by_holder  ON ledger_entries (brand_id, kind, holder);

CREATE TRIGGER ledger_postings_post AFTER INSERT ON ledger_postings
BEGIN
  INSERT INTO ledger_accounts (brand_id, kind, holder, wallet, currency)
  VALUES (NEW.brand_id, NEW.from_kind, NEW.from_holder, NEW.from_wallet, NEW.currency),
         (NEW.brand_id, NEW.to_kind, NEW.to_holder, NEW.to_wallet, NEW.currency)
  ON CONFLICT DO NOTHING;

  INSERT INTO ledger_entries (brand_id, posting, account, kind, holder, amount, balance)
  SELECT brand_id, NEW.seq, seq, kind, holder, -NEW.amount, balance - NEW.amount FROM ledger_accounts
  WHERE brand_id = NEW.brand_id AND currency = NEW.currency
    AND kind = NEW.from_kind AND holder = NEW.from_holder AND wallet = NEW.from_wallet;

  INSERT INTO ledger_entries (brand_id, posting, account, kind, holder, amount, balance)
  SELECT brand_id, NEW.seq, seq, kind, holder, NEW.amount, balance + NEW.amount FROM ledger_accounts
  WHERE brand_id = NEW.brand_id AND currency = NEW.currency
    AND kind = NEW.to_kind AND holder = NEW.to_holder AND wallet = NEW.to_wallet;

  UPDATE ledger_accounts
  SET balance = (SELECT e.balance FROM ledger_entries e WHERE e.posting = NEW.seq AND e.account = ledger_accounts.seq)
  WHERE seq IN (SELECT account FROM ledger_entries WHERE posting = NEW.seq);
END;

-- A trigger and not a CHECK, which INSERT OR IGNORE would pass over. The words `commit_guard` make
-- Bursar read and decide again, so postings to one wallet need not wait for each other. An agent
-- can come to owe commission that they had already withdrawn.
CREATE TRIGGER ledger_entries_in_range BEFORE INSERT ON ledger_entries
WHEN abs(NEW.balance) > 9007199254740991 OR (
  NEW.balance < 0 AND NEW.amount < 0 AND NEW.kind <> 'brand'
  AND (NEW.kind, (SELECT kind FROM ledger_postings WHERE seq = NEW.posting)) IS NOT ('agent', 'commission_reversal')
)
BEGIN SELECT RAISE(ABORT, 'commit_guard: the balance would be out of range.'); END;

-- The ledger is append-only. INSERT OR REPLACE fires neither UPDATE nor DELETE triggers, so inserts
-- are checked too. A row that is given no number shows as -1.

CREATE TRIGGER ledger_postings_no_replace BEFORE INSERT ON ledger_postings
WHEN NEW.seq <> -1 OR EXISTS (SELECT 1 FROM ledger_postings WHERE id = NEW.id)
BEGIN SELECT RAISE(ABORT, 'commit_guard: the ledger is append-only.'); END;

CREATE TRIGGER ledger_postings_no_update BEFORE UPDATE ON ledger_postings
BEGIN SELECT RAISE(ABORT, 'The ledger is append-only.'); END;

CREATE TRIGGER ledger_postings_no_delete BEFORE DELETE ON ledger_postings
BEGIN SELECT RAISE(ABORT, 'The ledger is append-only.'); END;

CREATE TRIGGER ledger_entries_no_third BEFORE INSERT ON ledger_entries
WHEN NEW.seq <> -1 OR (SELECT count(*) FROM ledger_entries WHERE posting = NEW.posting) >= 2
BEGIN SELECT RAISE(ABORT, 'The ledger is append-only.'); END;

CREATE TRIGGER ledger_entries_no_update BEFORE UPDATE ON ledger_entries
BEGIN SELECT RAISE(ABORT, 'The ledger is append-only.'); END;

CREATE TRIGGER ledger_entries_no_delete BEFORE DELETE ON ledger_entries
BEGIN SELECT RAISE(ABORT, 'The ledger is append-only.'); END;

-- What the last check of each entry and each account found wrong.
CREATE TABLE ledger_faults (
  subject  TEXT NOT NULL,
  seq      INTEGER NOT NULL,
  brand_id INTEGER NOT NULL,
  message  TEXT NOT NULL,
  PRIMARY KEY (subject, seq)
) STRICT, WITHOUT ROWID;
