CREATE TABLE disputes (
  seq               INTEGER PRIMARY KEY,
  brand_id          INTEGER NOT NULL REFERENCES brands,
  -- The provider's id for the case.
  reference         TEXT NOT NULL,
  payment_reference TEXT NOT NULL,
  -- What the billing facts say, and as of when.
  state             TEXT NOT NULL,
  state_at          TEXT NOT NULL,
  -- The provider's description of the case, as JSON, and as of when. Null until it has been read.
  details           TEXT,
  details_at        TEXT,
  -- When the provider is next asked about it, and why that last failed.
  check_at          TEXT,
  problem           TEXT,
  -- When the subscription of one that was lost is next to be cancelled, and why that last failed.
  cancel_at         TEXT,
  cancel_problem    TEXT,
  UNIQUE (brand_id, reference)
) STRICT;

CREATE INDEX disputes_by_payment ON disputes (brand_id, payment_reference);
CREATE INDEX disputes_to_check   ON disputes (check_at)  WHERE check_at IS NOT NULL;
CREATE INDEX disputes_to_cancel  ON disputes (cancel_at) WHERE cancel_at IS NOT NULL;
CREATE INDEX disputes_open       ON disputes (brand_id)  WHERE state = 'open';

-- Open ones by their deadline, and then the others, the latest first.
CREATE INDEX disputes_by_urgency ON disputes (
  brand_id,
  iif(state = 'open', coalesce(julianday(details ->> 'respond_by'), 6000000), 12000000 - julianday(state_at))
);

-- Each word on a dispute that is among the facts.
CREATE VIEW dispute_facts AS
SELECT p.brand_id, p.reference AS payment_reference, p.dispute AS payment_state,
  f.fact ->> '$.dispute.dispute' AS reference, f.fact ->> '$.dispute.state' AS state,
  f.fact ->> '$.dispute.as_of' AS state_at
FROM brands b CROSS JOIN payments p INDEXED BY payments_in_dispute CROSS JOIN billing_facts f
WHERE p.brand_id = b.id AND p.dispute IS NOT NULL
  AND f.brand_id = p.brand_id AND f.payment = p.reference AND f.fact ->> '$.dispute.dispute' IS NOT NULL;

-- The last word on each comes first, and so is the one that stays. A job then reads its details.
INSERT OR IGNORE INTO disputes (brand_id, reference, payment_reference, state, state_at, check_at)
SELECT brand_id, reference, payment_reference,
  iif(state = 'closed' AND payment_state <> 'open', payment_state, state), state_at, state_at
FROM dispute_facts ORDER BY state_at DESC, state = 'open', state = 'closed', state = 'won';

CREATE TABLE dispute_responses (
  seq             INTEGER PRIMARY KEY,
  id              TEXT NOT NULL UNIQUE,
  brand_id        INTEGER NOT NULL REFERENCES brands,
  dispute         TEXT NOT NULL,
  kind            TEXT NOT NULL,
  status          TEXT NOT NULL,
  -- The stage and deadline that it answers. A provider can ask again, with others.
  stage           TEXT,
  respond_by      TEXT,
  -- How much of the seller's evidence the case had before, by which a lost answer is made good.
  evidence_before INTEGER NOT NULL,
  -- Encrypted, and whom they are about.
  notes           TEXT,
  player          TEXT,
  error           TEXT,
  requested_by    TEXT NOT NULL,
  created_at      TEXT NOT NULL
) STRICT;

CREATE INDEX dispute_responses_by_dispute ON dispute_responses (brand_id, dispute);
CREATE INDEX dispute_responses_by_player  ON dispute_responses (brand_id, player);
CREATE INDEX dispute_responses_by_key     ON dispute_responses (substr(notes, 11, 8));
