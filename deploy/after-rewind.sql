-- For a database that has gone back in time. It is safe to run twice.

-- Sessions that were ended since would work again, so all of them end.
UPDATE sessions SET ended_at = strftime('%Y-%m-%dT%H:%M:%fZ') WHERE ended_at IS NULL;

-- The app drops a message unless its version is above all that it has seen, and the lost messages
-- had higher ones than the next would get. The time in milliseconds is above any of them.
INSERT INTO sqlite_sequence (name, seq)
SELECT 'messages', 0 WHERE NOT EXISTS (SELECT 1 FROM sqlite_sequence WHERE name = 'messages');

UPDATE sqlite_sequence SET seq = max(seq, unixepoch() * 1000) WHERE name = 'messages';
